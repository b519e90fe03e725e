/**
 * A node's mathematics as sheets of text, formulas, tables and plots, for the screen, SVG and
 * LaTeX.
 */
@NullMarked
package org.packwright.teaching.math;

import org.jspecify.annotations.NullMarked;
