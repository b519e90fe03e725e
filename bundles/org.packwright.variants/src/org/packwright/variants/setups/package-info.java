/** Bin packing with setups. */
@NullMarked
package org.packwright.variants.setups;

import org.jspecify.annotations.NullMarked;
