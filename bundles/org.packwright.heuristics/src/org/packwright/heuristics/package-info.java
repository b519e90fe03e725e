/** Constructive Heuristics. */
@NullMarked
package org.packwright.heuristics;

import org.jspecify.annotations.NullMarked;
