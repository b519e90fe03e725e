/** Ways to rule out columns that no better packing can use. */
@NullMarked
package org.packwright.reductions;

import org.jspecify.annotations.NullMarked;
