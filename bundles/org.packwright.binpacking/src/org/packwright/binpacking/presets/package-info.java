/** Named pipelines: the algorithms of the papers, the compact models, and one for teaching. */
@NullMarked
package org.packwright.binpacking.presets;

import org.jspecify.annotations.NullMarked;
