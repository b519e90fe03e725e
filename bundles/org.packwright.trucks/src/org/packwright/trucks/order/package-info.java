/** A truck order and a plan for it, in the user's own units and checked as they are read. */
@NullMarked
package org.packwright.trucks.order;

import org.jspecify.annotations.NullMarked;
