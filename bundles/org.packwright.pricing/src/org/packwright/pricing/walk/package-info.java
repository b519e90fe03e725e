/** Depth-first search through the patterns, pruned by a completion table. */
@NullMarked
package org.packwright.pricing.walk;

import org.jspecify.annotations.NullMarked;
