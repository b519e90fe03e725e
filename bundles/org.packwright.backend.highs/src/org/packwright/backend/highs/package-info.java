/** HiGHS Back End. */
@NullMarked
package org.packwright.backend.highs;

import org.jspecify.annotations.NullMarked;
