/** Works the running workbench through its widgets, for tests and benchmarks. It is not shipped. */
@NullMarked
package org.packwright.ui.driver;

import org.jspecify.annotations.NullMarked;
