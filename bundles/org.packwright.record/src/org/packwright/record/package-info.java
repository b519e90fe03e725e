/** Run Records. */
@NullMarked
package org.packwright.record;

import org.jspecify.annotations.NullMarked;
