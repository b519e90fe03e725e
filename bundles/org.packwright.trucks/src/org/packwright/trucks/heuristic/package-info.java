/** The constructive heuristics of Heßler et al., from single rules to the splitting schemes. */
@NullMarked
package org.packwright.trucks.heuristic;

import org.jspecify.annotations.NullMarked;
