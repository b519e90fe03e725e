/** Heuristics that start from an LP solution. */
@NullMarked
package org.packwright.heuristics.lp;

import org.jspecify.annotations.NullMarked;
