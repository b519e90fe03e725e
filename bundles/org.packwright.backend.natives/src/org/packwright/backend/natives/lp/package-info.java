/** The part of an incremental linear program that is the same for every simplex code. */
@NullMarked
package org.packwright.backend.natives.lp;

import org.jspecify.annotations.NullMarked;
