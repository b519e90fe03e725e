/** Heuristics that build a packing from nothing, item by item or bin by bin. */
@NullMarked
package org.packwright.heuristics.constructive;

import org.jspecify.annotations.NullMarked;
