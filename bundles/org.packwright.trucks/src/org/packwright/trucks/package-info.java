/** Truck Loading Variant. */
@NullMarked
package org.packwright.trucks;

import org.jspecify.annotations.NullMarked;
