package org.packwright.ui.teaching;

import org.eclipse.swt.widgets.Composite;
import org.osgi.service.component.annotations.Component;
import org.packwright.teaching.math.LpFile;
import org.packwright.teaching.math.MasterSheet;
import org.packwright.ui.state.Dialogs;
import org.packwright.workbench.NodeTab;
import org.packwright.workbench.Workbench;

/** The master as a matrix. */
@Component(property = "service.ranking:Integer=40")
public final class MasterTab implements NodeTab {
  @Override
  public String title() {
    return "Master";
  }

  @Override
  public void create(Composite parent, Workbench workbench) {
    new SheetPage(parent, workbench, MasterSheet::of)
        .addExport("LP file…", Dialogs.FileType.of("LP file", "lp"), LpFile::of);
  }
}
