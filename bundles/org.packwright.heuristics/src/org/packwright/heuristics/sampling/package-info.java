/** Packings from bins that are filled at random. */
@NullMarked
package org.packwright.heuristics.sampling;

import org.jspecify.annotations.NullMarked;
