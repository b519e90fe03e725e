/**
 * What all components share: their kinds, declarations and parameters, and the pipelines that name
 * them.
 */
@NullMarked
package org.packwright.api.component;

import org.jspecify.annotations.NullMarked;
