/** LP-based Heuristics. */
@NullMarked
package org.packwright.primal;

import org.jspecify.annotations.NullMarked;
