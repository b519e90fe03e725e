/** The part of a MIP solve that is the same for every solver. */
@NullMarked
package org.packwright.backend.natives.mip;

import org.jspecify.annotations.NullMarked;
