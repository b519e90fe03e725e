/** Search and Branching Selection. */
@NullMarked
package org.packwright.search;

import org.jspecify.annotations.NullMarked;
