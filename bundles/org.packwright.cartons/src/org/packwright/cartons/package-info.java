/** Carton Variant. */
@NullMarked
package org.packwright.cartons;

import org.jspecify.annotations.NullMarked;
