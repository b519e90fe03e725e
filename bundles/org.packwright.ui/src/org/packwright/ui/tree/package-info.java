/** The search tree on screen. */
@NullMarked
package org.packwright.ui.tree;

import org.jspecify.annotations.NullMarked;
