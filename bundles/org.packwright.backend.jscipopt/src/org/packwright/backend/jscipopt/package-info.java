/** JSCIPOpt Back End. */
@NullMarked
package org.packwright.backend.jscipopt;

import org.jspecify.annotations.NullMarked;
