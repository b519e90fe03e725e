/** One node of the search: its decisions, master LP, cuts and pricing rounds. */
@NullMarked
package org.packwright.ui.node;

import org.jspecify.annotations.NullMarked;
