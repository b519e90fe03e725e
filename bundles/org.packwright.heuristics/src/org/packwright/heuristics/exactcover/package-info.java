/** Packings that waste next to nothing, found as exact covers of the items by full patterns. */
@NullMarked
package org.packwright.heuristics.exactcover;

import org.jspecify.annotations.NullMarked;
