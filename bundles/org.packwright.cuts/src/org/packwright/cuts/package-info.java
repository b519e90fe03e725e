/** Cutting planes for the master problem. */
@NullMarked
package org.packwright.cuts;

import org.jspecify.annotations.NullMarked;
