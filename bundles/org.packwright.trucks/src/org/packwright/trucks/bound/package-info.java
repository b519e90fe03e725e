/** Lower bounds on the trucks and splits of an order, from subsets of its products. */
@NullMarked
package org.packwright.trucks.bound;

import org.jspecify.annotations.NullMarked;
