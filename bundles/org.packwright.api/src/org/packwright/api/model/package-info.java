/**
 * The pattern problem, the one model that the engine knows: choose how often to use each column (a
 * filled bin) so that the item classes are covered at least cost.
 *
 * <p>All quantities are exact integers. Objects are immutable; for speed some hand out their
 * arrays, which callers must not change.
 */
@NullMarked
package org.packwright.api.model;

import org.jspecify.annotations.NullMarked;
