/** The variant {@code trucks}: its formulation, its output, its generator and its pipelines. */
@NullMarked
package org.packwright.trucks;

import org.jspecify.annotations.NullMarked;
