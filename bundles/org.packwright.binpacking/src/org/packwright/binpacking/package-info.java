/** The bin packing variant: its JSON form as a pattern problem, and its packings for people. */
@NullMarked
package org.packwright.binpacking;

import org.jspecify.annotations.NullMarked;
