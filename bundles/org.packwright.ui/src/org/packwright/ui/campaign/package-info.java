/** Starting a campaign from the workbench's pipelines, and showing a campaign's results. */
@NullMarked
package org.packwright.ui.campaign;

import org.jspecify.annotations.NullMarked;
