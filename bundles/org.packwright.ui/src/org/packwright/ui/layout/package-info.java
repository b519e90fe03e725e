/** The perspectives, the views in them, and what plug-ins see of the workbench. */
@NullMarked
package org.packwright.ui.layout;

import org.jspecify.annotations.NullMarked;
