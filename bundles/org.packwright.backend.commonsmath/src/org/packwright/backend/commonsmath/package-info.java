/** Commons Math Back End. */
@NullMarked
package org.packwright.backend.commonsmath;

import org.jspecify.annotations.NullMarked;
