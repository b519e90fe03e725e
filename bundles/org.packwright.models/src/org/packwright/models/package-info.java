/** MIP Models. */
@NullMarked
package org.packwright.models;

import org.jspecify.annotations.NullMarked;
