/** Assembling a pipeline from the components that are registered right now. */
@NullMarked
package org.packwright.ui.pipeline;

import org.jspecify.annotations.NullMarked;
