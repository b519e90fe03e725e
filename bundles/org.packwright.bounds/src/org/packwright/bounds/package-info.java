/** Lower bounds on the cost of a packing. */
@NullMarked
package org.packwright.bounds;

import org.jspecify.annotations.NullMarked;
