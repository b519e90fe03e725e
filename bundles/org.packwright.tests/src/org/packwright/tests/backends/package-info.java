/** Tests of the LP and MIP back ends, and of the models that run on them. */
@NullMarked
package org.packwright.tests.backends;

import org.jspecify.annotations.NullMarked;
