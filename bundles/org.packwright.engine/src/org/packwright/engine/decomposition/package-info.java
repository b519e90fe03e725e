/** Runs a variant's decomposition: a series of ordinary runs that listeners see as one. */
@NullMarked
package org.packwright.engine.decomposition;

import org.jspecify.annotations.NullMarked;
