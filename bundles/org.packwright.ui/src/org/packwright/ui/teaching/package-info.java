/** Guided runs, in which a student prices and branches, and the labs. */
@NullMarked
package org.packwright.ui.teaching;

import org.jspecify.annotations.NullMarked;
