/** Starts Equinox with the bundles of an installation. It runs outside the framework. */
@NullMarked
package org.packwright.launcher;

import org.jspecify.annotations.NullMarked;
