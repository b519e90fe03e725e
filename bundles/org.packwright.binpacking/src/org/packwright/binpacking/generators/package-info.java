/** Seeded generators for the instance classes of the literature. */
@NullMarked
package org.packwright.binpacking.generators;

import org.jspecify.annotations.NullMarked;
