/** Instances of any variant as tables, matched to the variant's schema by their headings. */
@NullMarked
package org.packwright.io.table;

import org.jspecify.annotations.NullMarked;
