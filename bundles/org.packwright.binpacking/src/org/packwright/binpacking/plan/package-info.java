/** A packing in the user's own terms: checked against the order alone, tabulated and drawn. */
@NullMarked
package org.packwright.binpacking.plan;

import org.jspecify.annotations.NullMarked;
