/** Starting, steering and watching runs. */
@NullMarked
package org.packwright.api.run;

import org.jspecify.annotations.NullMarked;
