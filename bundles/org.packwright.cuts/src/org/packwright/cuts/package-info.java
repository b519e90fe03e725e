/** Cuts and Reductions. */
@NullMarked
package org.packwright.cuts;

import org.jspecify.annotations.NullMarked;
