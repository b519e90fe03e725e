/** Solvers and a heuristic that state a pattern problem as a MIP, for any MIP back end. */
@NullMarked
package org.packwright.models;

import org.jspecify.annotations.NullMarked;
