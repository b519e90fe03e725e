/**
 * The teaching views and the tabs with a node's mathematics. They join the workbench as any
 * plug-in's do.
 */
@NullMarked
package org.packwright.ui.teaching;

import org.jspecify.annotations.NullMarked;
