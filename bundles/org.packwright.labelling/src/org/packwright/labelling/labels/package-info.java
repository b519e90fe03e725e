/** Pricing by labels that grow from both ends of the item order. */
@NullMarked
package org.packwright.labelling.labels;

import org.jspecify.annotations.NullMarked;
