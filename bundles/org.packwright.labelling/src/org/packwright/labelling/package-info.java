/** Pricers and a local search for bins with several resources. */
@NullMarked
package org.packwright.labelling;

import org.jspecify.annotations.NullMarked;
