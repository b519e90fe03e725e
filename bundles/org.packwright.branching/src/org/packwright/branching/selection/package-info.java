/** Ways to choose among a rule's candidates. */
@NullMarked
package org.packwright.branching.selection;

import org.jspecify.annotations.NullMarked;
