/** The MIP back end on a user's own SCIP, through JSCIPOpt. */
@NullMarked
package org.packwright.backend.jscipopt;

import org.jspecify.annotations.NullMarked;
