/** Turns a pipeline into components that fit the problem and each other. */
@NullMarked
package org.packwright.engine.compose;

import org.jspecify.annotations.NullMarked;
