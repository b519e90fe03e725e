/** Tests of the branching rules and of packing with several resources. */
@NullMarked
package org.packwright.tests.vector;

import org.jspecify.annotations.NullMarked;
