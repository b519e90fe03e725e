/** Ways to find and improve packings of cartons. */
@NullMarked
package org.packwright.cartons.heuristics;

import org.jspecify.annotations.NullMarked;
