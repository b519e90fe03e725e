/**
 * The pricers. Each is a completion table and a way to search, put together from the packages
 * below.
 */
@NullMarked
package org.packwright.pricing;

import org.jspecify.annotations.NullMarked;
