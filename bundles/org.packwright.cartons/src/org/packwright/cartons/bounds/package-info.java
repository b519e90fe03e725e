/** Lower bounds that hold for every layout, guillotine or not. */
@NullMarked
package org.packwright.cartons.bounds;

import org.jspecify.annotations.NullMarked;
