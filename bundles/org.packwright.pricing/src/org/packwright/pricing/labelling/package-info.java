/** Bidirectional labelling with dominance. */
@NullMarked
package org.packwright.pricing.labelling;

import org.jspecify.annotations.NullMarked;
