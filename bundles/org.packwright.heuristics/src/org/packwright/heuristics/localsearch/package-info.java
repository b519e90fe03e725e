/** Heuristics that save bins by exchanging items. */
@NullMarked
package org.packwright.heuristics.localsearch;

import org.jspecify.annotations.NullMarked;
