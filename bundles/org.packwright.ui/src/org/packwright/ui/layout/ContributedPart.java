package org.packwright.ui.layout;

import jakarta.inject.Inject;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.packwright.ui.state.Contributions;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.Ui;
import org.packwright.workbench.Workbench;
import org.packwright.workbench.WorkbenchView;

/**
 * Holds the contributed view of its part's id, and makes it anew when a new version is dropped in.
 */
public final class ContributedPart {
  private @Nullable WorkbenchView shown;

  @Inject
  public ContributedPart(Composite parent, MPart part, Workspace workspace, Workbench workbench) {
    Composite area = new Composite(parent, SWT.NONE);
    area.setLayout(new FillLayout());
    workspace.views.changed.bind(
        area,
        () -> {
          WorkbenchView view =
              workspace.views.all().stream()
                  .filter(found -> found.id().equals(part.getElementId()))
                  .findFirst()
                  .orElse(null);
          if (view != shown) {
            shown = view;
            Ui.clear(area);
            if (view != null) {
              Contributions.createSafely(area, inner -> view.create(inner, workbench));
            }
            area.layout(true, true);
          }
        });
  }
}
