/** Ordered open-end bin packing. */
@NullMarked
package org.packwright.variants.openend;

import org.jspecify.annotations.NullMarked;
