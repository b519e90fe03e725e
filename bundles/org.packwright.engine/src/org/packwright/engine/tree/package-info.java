/** The branch-and-price tree, and the workers of the components that drive it. */
@NullMarked
package org.packwright.engine.tree;

import org.jspecify.annotations.NullMarked;
