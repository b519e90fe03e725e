/** A local search that overloads a fleet of the wanted size and then trades the overload away. */
@NullMarked
package org.packwright.trucks.search;

import org.jspecify.annotations.NullMarked;
