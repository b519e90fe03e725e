/** Vector Pricers. */
@NullMarked
package org.packwright.labelling;

import org.jspecify.annotations.NullMarked;
