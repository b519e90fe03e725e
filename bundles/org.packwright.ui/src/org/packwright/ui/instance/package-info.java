/** Editing any variant's instances by its schema. */
@NullMarked
package org.packwright.ui.instance;

import org.jspecify.annotations.NullMarked;
