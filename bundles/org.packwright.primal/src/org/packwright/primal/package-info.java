/** Heuristics that start from the LP solution of a node. */
@NullMarked
package org.packwright.primal;

import org.jspecify.annotations.NullMarked;
