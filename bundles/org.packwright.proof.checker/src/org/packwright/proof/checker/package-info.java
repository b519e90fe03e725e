/**
 * Checks certificates of bounds for bin packing, as docs/proofs.md specifies them. It needs only
 * the JDK, and must never use a class of the solver.
 */
package org.packwright.proof.checker;
