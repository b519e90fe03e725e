/** Plain branch-and-price in which a student may price and branch, and its steps in words. */
@NullMarked
package org.packwright.teaching.guided;

import org.jspecify.annotations.NullMarked;
