/** Class-constrained bin packing. */
@NullMarked
package org.packwright.variants.classconstrained;

import org.jspecify.annotations.NullMarked;
