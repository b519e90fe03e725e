/** The best packing, as its variant draws and reports it. */
@NullMarked
package org.packwright.ui.packing;

import org.jspecify.annotations.NullMarked;
