/** How runs went: one over time, or two side by side. */
@NullMarked
package org.packwright.ui.progress;

import org.jspecify.annotations.NullMarked;
