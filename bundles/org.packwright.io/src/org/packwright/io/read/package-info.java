/** Finds the format that a file is in, and reads the JSON form. */
@NullMarked
package org.packwright.io.read;

import org.jspecify.annotations.NullMarked;
