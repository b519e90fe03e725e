/** Bin covering, also known as skiving stock. */
@NullMarked
package org.packwright.variants.covering;

import org.jspecify.annotations.NullMarked;
