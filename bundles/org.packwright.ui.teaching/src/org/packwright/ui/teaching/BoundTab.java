package org.packwright.ui.teaching;

import org.eclipse.swt.widgets.Composite;
import org.osgi.service.component.annotations.Component;
import org.packwright.teaching.math.BoundSheet;
import org.packwright.workbench.NodeTab;
import org.packwright.workbench.Workbench;

/** How the node's bound follows. */
@Component(property = "service.ranking:Integer=20")
public final class BoundTab implements NodeTab {
  @Override
  public String title() {
    return "Bound";
  }

  @Override
  public void create(Composite parent, Workbench workbench) {
    new SheetPage(parent, workbench, BoundSheet::of);
  }
}
