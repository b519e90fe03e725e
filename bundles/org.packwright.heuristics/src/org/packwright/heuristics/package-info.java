/** Heuristics that build packings from scratch, without an LP. */
@NullMarked
package org.packwright.heuristics;

import org.jspecify.annotations.NullMarked;
