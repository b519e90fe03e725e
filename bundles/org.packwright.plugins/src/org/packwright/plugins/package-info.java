/** The plug-ins folder, as the command line and the workbench see it. */
@NullMarked
package org.packwright.plugins;

import org.jspecify.annotations.NullMarked;
