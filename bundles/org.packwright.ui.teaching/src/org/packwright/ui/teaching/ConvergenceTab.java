package org.packwright.ui.teaching;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.widgets.Composite;
import org.osgi.service.component.annotations.Component;
import org.packwright.teaching.math.ConvergenceSheet;
import org.packwright.ui.widgets.Ui;
import org.packwright.workbench.NodeTab;
import org.packwright.workbench.Workbench;

/** The LP value and the Lagrangian bound over the rounds. */
@Component(property = "service.ranking:Integer=10")
public final class ConvergenceTab implements NodeTab {
  @Override
  public String title() {
    return "Plot";
  }

  @Override
  public void create(Composite parent, Workbench workbench) {
    AtomicBoolean tail = new AtomicBoolean(true);
    SheetPage page =
        new SheetPage(parent, workbench, moment -> ConvergenceSheet.of(moment, tail.get()));
    Ui.check(
            page.tools(),
            "Scale to the tail",
            on -> {
              tail.set(on);
              page.refresh();
            })
        .setSelection(true);
  }
}
