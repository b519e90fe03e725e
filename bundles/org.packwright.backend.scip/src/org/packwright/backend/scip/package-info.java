/** SCIP and SoPlex Back Ends. */
@NullMarked
package org.packwright.backend.scip;

import org.jspecify.annotations.NullMarked;
