/** Conformance Kit. */
@NullMarked
package org.packwright.testkit;

import org.jspecify.annotations.NullMarked;
