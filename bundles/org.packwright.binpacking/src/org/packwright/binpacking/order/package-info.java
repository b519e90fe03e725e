/** A bin packing instance in the user's own numbers, validated. */
@NullMarked
package org.packwright.binpacking.order;

import org.jspecify.annotations.NullMarked;
