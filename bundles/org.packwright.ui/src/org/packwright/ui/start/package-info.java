/** The first view: the bundled examples and the labs. */
@NullMarked
package org.packwright.ui.start;

import org.jspecify.annotations.NullMarked;
