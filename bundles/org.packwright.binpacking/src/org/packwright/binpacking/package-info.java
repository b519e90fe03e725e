/** Bin Packing Variant. */
@NullMarked
package org.packwright.binpacking;

import org.jspecify.annotations.NullMarked;
