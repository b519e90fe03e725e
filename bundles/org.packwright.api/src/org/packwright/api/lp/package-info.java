/**
 * The back ends that solve linear and mixed-integer programs. All of them minimise; an absent bound
 * is an infinity.
 */
@NullMarked
package org.packwright.api.lp;

import org.jspecify.annotations.NullMarked;
