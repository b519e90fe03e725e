/** Branching Rules. */
@NullMarked
package org.packwright.branching;

import org.jspecify.annotations.NullMarked;
