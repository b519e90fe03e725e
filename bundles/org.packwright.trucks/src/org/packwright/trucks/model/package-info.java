/** Truck loading as a pattern problem, and the view of it that the truck components work on. */
@NullMarked
package org.packwright.trucks.model;

import org.jspecify.annotations.NullMarked;
