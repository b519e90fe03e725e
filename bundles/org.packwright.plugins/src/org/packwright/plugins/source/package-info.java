/** Turns Java source files into bundles. The compiler and bnd load only when they are needed. */
@NullMarked
package org.packwright.plugins.source;

import org.jspecify.annotations.NullMarked;
