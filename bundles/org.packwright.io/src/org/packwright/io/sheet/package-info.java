/** Rows of cells from separated text and from workbooks, and the numbers in them. */
@NullMarked
package org.packwright.io.sheet;

import org.jspecify.annotations.NullMarked;
