/** The handlers of the commands in Application.e4xmi, by menu. */
@NullMarked
package org.packwright.ui.commands;

import org.jspecify.annotations.NullMarked;
