/** Experiments. */
@NullMarked
package org.packwright.bench;

import org.jspecify.annotations.NullMarked;
