/** Bin packing with conflicts, as a plug-in that sees nothing of Packwright but its API. */
@NullMarked
package example.conflicts;

import org.jspecify.annotations.NullMarked;
