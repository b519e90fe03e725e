/** The LP back end in pure Java, on Apache Commons Math. */
@NullMarked
package org.packwright.backend.commonsmath;

import org.jspecify.annotations.NullMarked;
