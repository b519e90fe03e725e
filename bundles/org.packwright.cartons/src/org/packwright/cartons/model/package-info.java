/** Orders, carrier limits and carton layouts in whole units, as all carton components see them. */
@NullMarked
package org.packwright.cartons.model;

import org.jspecify.annotations.NullMarked;
