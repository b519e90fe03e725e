/**
 * Completion tables: dynamic programs over a relaxation, which bound what the rest of a bin can
 * earn.
 */
@NullMarked
package org.packwright.pricing.table;

import org.jspecify.annotations.NullMarked;
