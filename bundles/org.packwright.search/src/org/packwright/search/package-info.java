/** The solvers built on the engine's tree search, and the orders in which it takes nodes. */
@NullMarked
package org.packwright.search;

import org.jspecify.annotations.NullMarked;
