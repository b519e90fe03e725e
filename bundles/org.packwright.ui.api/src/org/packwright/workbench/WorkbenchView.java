package org.packwright.workbench;

import org.eclipse.swt.widgets.Composite;

/**
 * A view of its own, listed in the View menu.
 *
 * @since 1.1
 */
public interface WorkbenchView {
  /** Names the view in remembered layouts, such as {@code com.example.waste}. */
  String id();

  /** The text on its tab. */
  String title();

  /** Makes the view's widgets in a parent that has a fill layout. */
  void create(Composite parent, Workbench workbench);
}
