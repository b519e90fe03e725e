/** Opening, importing and saving, without losing unsaved work. */
@NullMarked
package org.packwright.ui.files;

import org.jspecify.annotations.NullMarked;
