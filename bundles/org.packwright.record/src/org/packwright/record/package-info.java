/** Runs as data: recording, the record file, replay, the search tree's layout and its export. */
@NullMarked
package org.packwright.record;

import org.jspecify.annotations.NullMarked;
