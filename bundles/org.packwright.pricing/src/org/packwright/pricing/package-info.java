/** Knapsack Pricers. */
@NullMarked
package org.packwright.pricing;

import org.jspecify.annotations.NullMarked;
