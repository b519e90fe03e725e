/** The methods of Vieira and Carvalho, on compact mixed-integer models. */
@NullMarked
package org.packwright.cartons.compact;

import org.jspecify.annotations.NullMarked;
