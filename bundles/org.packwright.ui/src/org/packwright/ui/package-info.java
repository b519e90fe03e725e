/** The workbench's window: its life cycle, menus, tool bar and status line. */
@NullMarked
package org.packwright.ui;

import org.jspecify.annotations.NullMarked;
