/** The build step that packs the product into archives, with its third-party notices. */
@NullMarked
package org.packwright.distribution;

import org.jspecify.annotations.NullMarked;
