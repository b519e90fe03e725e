/** The command line. */
@NullMarked
package org.packwright.cli;

import org.jspecify.annotations.NullMarked;
