/** Engine. */
@NullMarked
package org.packwright.engine;

import org.jspecify.annotations.NullMarked;
