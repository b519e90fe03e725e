/** Pricers that lay boxes out in cartons. Each knows some layouts only, so none yields a bound. */
@NullMarked
package org.packwright.cartons.pricing;

import org.jspecify.annotations.NullMarked;
