/**
 * What the threads of a run share: the clock, the best packing, the bounds and the way out for
 * events.
 */
@NullMarked
package org.packwright.engine.state;

import org.jspecify.annotations.NullMarked;
