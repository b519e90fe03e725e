/** What the views share: the instance, the pipeline and the runs. It belongs to the UI thread. */
@NullMarked
package org.packwright.ui.state;

import org.jspecify.annotations.NullMarked;
