/** The master problem and column generation. */
@NullMarked
package org.packwright.engine.master;

import org.jspecify.annotations.NullMarked;
