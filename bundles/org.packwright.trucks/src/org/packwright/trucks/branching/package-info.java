/** Branching on whether a product is split. */
@NullMarked
package org.packwright.trucks.branching;

import org.jspecify.annotations.NullMarked;
