/** Stabilizers. */
@NullMarked
package org.packwright.stabilization;

import org.jspecify.annotations.NullMarked;
