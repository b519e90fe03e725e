/** The themes, and the small widgets that all views are built from. */
@NullMarked
package org.packwright.ui.widgets;

import org.jspecify.annotations.NullMarked;
