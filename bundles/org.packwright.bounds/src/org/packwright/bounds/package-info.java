/** Lower Bounds. */
@NullMarked
package org.packwright.bounds;

import org.jspecify.annotations.NullMarked;
