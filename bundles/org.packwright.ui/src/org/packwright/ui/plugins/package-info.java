/** The bundles of the running framework. */
@NullMarked
package org.packwright.ui.plugins;

import org.jspecify.annotations.NullMarked;
