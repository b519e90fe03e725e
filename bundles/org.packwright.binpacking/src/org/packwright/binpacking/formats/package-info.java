/** The text layouts of the published bin packing benchmarks, told apart by their first rows. */
@NullMarked
package org.packwright.binpacking.formats;

import org.jspecify.annotations.NullMarked;
