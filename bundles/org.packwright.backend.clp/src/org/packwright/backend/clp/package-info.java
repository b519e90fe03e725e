/** Clp Back End. */
@NullMarked
package org.packwright.backend.clp;

import org.jspecify.annotations.NullMarked;
