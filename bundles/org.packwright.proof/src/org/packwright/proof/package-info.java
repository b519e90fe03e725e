/**
 * Solves bin packing instances with a certificate. It states an instance as the format's own model,
 * runs the engine on that, and writes down the branchings and duals that the engine reports.
 */
@NullMarked
package org.packwright.proof;

import org.jspecify.annotations.NullMarked;
