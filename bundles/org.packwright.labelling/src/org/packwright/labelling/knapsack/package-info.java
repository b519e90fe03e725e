/** One bin type's pricing problem in the form that the pricers search, and what they share. */
@NullMarked
package org.packwright.labelling.knapsack;

import org.jspecify.annotations.NullMarked;
