/** Bin packing with fragile objects. */
@NullMarked
package org.packwright.variants.fragile;

import org.jspecify.annotations.NullMarked;
