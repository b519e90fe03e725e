/** Unpacks the native solver libraries that ship in this bundle's fragments, and calls them. */
@NullMarked
package org.packwright.backend.natives;

import org.jspecify.annotations.NullMarked;
