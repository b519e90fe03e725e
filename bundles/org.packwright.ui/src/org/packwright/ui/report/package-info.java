/** Shows Packwright's HTML reports without needing a web engine on the machine. */
@NullMarked
package org.packwright.ui.report;

import org.jspecify.annotations.NullMarked;
