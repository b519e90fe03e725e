/**
 * The conformance kit: holds a component's answers on small seeded problems against enumeration.
 * Start at {@link org.packwright.testkit.Conformance}.
 */
@NullMarked
package org.packwright.testkit;

import org.jspecify.annotations.NullMarked;
