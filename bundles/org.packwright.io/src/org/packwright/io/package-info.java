/** Files. */
@NullMarked
package org.packwright.io;

import org.jspecify.annotations.NullMarked;
