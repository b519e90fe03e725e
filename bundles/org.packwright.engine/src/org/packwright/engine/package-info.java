/** The engine's services, and a run from its request to its result. */
@NullMarked
package org.packwright.engine;

import org.jspecify.annotations.NullMarked;
