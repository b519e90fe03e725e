/** Stabilizers, which calm the duals of column generation. */
@NullMarked
package org.packwright.stabilization;

import org.jspecify.annotations.NullMarked;
