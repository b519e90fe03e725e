/**
 * Packing variants, file formats and generators: everything between a user's file and the pattern
 * problem.
 */
@NullMarked
package org.packwright.api.variant;

import org.jspecify.annotations.NullMarked;
