/** Rank-1 cuts, and the reductions that narrow a node by its gap. */
@NullMarked
package org.packwright.cuts;

import org.jspecify.annotations.NullMarked;
