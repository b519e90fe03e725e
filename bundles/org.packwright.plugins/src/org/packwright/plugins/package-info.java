/** Plug-in Deployment. */
@NullMarked
package org.packwright.plugins;

import org.jspecify.annotations.NullMarked;
