/** Native Library Loader. */
@NullMarked
package org.packwright.backend.natives;

import org.jspecify.annotations.NullMarked;
