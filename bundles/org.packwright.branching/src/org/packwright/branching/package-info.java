/** Rules that split a node whose LP solution is fractional. */
@NullMarked
package org.packwright.branching;

import org.jspecify.annotations.NullMarked;
