package org.packwright.ui.teaching;

import org.eclipse.swt.widgets.Composite;
import org.osgi.service.component.annotations.Component;
import org.packwright.teaching.math.PricingSheet;
import org.packwright.workbench.NodeTab;
import org.packwright.workbench.Workbench;

/** The pricing problem and its solution. */
@Component(property = "service.ranking:Integer=30")
public final class PricingTab implements NodeTab {
  @Override
  public String title() {
    return "Pricing";
  }

  @Override
  public void create(Composite parent, Workbench workbench) {
    new SheetPage(parent, workbench, PricingSheet::of);
  }
}
