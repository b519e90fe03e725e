/**
 * Knapsack pricers: a depth-first walk over patterns, guided by a table or by a fractional bound,
 * and a greedy one.
 */
@NullMarked
package org.packwright.pricing;

import org.jspecify.annotations.NullMarked;
