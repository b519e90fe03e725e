/** The LP back end on COIN-OR Clp. */
@NullMarked
package org.packwright.backend.clp;

import org.jspecify.annotations.NullMarked;
