/**
 * The solvers that use the engine's tree, the orders in which it is searched, and the choice among
 * branchings.
 */
@NullMarked
package org.packwright.search;

import org.jspecify.annotations.NullMarked;
