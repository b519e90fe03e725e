/** A local search that packs copies into a given number of equal bins. */
@NullMarked
package org.packwright.labelling.overload;

import org.jspecify.annotations.NullMarked;
