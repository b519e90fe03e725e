/** Pricing by a dense table over pallets and weight, which bounds an exact walk. */
@NullMarked
package org.packwright.trucks.pricing;

import org.jspecify.annotations.NullMarked;
