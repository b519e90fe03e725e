/** The command {@code plugin}. */
@NullMarked
package org.packwright.plugins.command;

import org.jspecify.annotations.NullMarked;
