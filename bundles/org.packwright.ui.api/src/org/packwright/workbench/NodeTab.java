package org.packwright.workbench;

import org.eclipse.swt.widgets.Composite;

/**
 * A tab of the Node view. Tabs stand in the order of their service ranking, the highest first.
 *
 * @since 1.1
 */
public interface NodeTab {
  /** The text on the tab. */
  String title();

  /** Makes the tab's widgets in a parent that has a fill layout. */
  void create(Composite parent, Workbench workbench);
}
