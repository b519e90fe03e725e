/**
 * Adds views and node tabs to the workbench. Register a {@link
 * org.packwright.workbench.WorkbenchView} or a {@link org.packwright.workbench.NodeTab} as an OSGi
 * service; it appears at once, and goes with the service. All calls happen on SWT's user interface
 * thread.
 */
@NullMarked
package org.packwright.workbench;

import org.jspecify.annotations.NullMarked;
