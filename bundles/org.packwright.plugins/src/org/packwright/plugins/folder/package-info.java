/** Installs, replaces and removes the bundles of the plug-ins folder, and explains their faults. */
@NullMarked
package org.packwright.plugins.folder;

import org.jspecify.annotations.NullMarked;
