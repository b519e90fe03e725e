/** Truck orders through the whole engine. */
@NullMarked
package org.packwright.tests.trucks;

import org.jspecify.annotations.NullMarked;
