/** The LP and MIP back ends on HiGHS. */
@NullMarked
package org.packwright.backend.highs;

import org.jspecify.annotations.NullMarked;
