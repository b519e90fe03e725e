/** The default solver, and its exhaustive search over all layouts of small orders. */
@NullMarked
package org.packwright.cartons.exact;

import org.jspecify.annotations.NullMarked;
