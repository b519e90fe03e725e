/** Pricing by depth-first search over the classes that still fit. */
@NullMarked
package org.packwright.labelling.walk;

import org.jspecify.annotations.NullMarked;
