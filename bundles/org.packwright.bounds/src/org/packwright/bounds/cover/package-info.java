/**
 * The aggregate knapsack problem: all bins melted into one, so that only the total volume counts.
 */
@NullMarked
package org.packwright.bounds.cover;

import org.jspecify.annotations.NullMarked;
