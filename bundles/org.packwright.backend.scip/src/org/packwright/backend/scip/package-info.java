/** The MIP back end on SCIP, and the LP back end on the SoPlex inside it. */
@NullMarked
package org.packwright.backend.scip;

import org.jspecify.annotations.NullMarked;
