/** Workbench. */
@NullMarked
package org.packwright.ui;

import org.jspecify.annotations.NullMarked;
