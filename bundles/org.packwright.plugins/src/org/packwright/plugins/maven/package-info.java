/** Turns the running installation into Maven artifacts. */
@NullMarked
package org.packwright.plugins.maven;

import org.jspecify.annotations.NullMarked;
