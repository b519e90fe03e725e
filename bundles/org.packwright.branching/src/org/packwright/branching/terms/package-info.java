/** The terms that branching rules put into rows, for pricers that treat them specially. */
@NullMarked
package org.packwright.branching.terms;

import org.jspecify.annotations.NullMarked;
