/** What all pricers share: a round's knapsack, its penalties, and the collection of columns. */
@NullMarked
package org.packwright.pricing.core;

import org.jspecify.annotations.NullMarked;
