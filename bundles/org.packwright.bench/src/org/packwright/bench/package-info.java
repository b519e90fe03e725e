/** The {@code bench} command: campaigns of isolated runs, here or on Slurm, and their reports. */
@NullMarked
package org.packwright.bench;

import org.jspecify.annotations.NullMarked;
