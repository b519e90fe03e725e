package org.packwright.ui;

import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.packwright.ui.state.Session;
import org.packwright.ui.state.Sessions;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.Ui;

/** The tool bar's choice of the run or record that the views show. */
public final class RunChooser {
  @Inject
  public RunChooser(Composite parent, Workspace workspace) {
    Sessions sessions = workspace.sessions;
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 2).applyTo(row);

    Combo shown = Ui.wide(Ui.choice(row, index -> sessions.show(sessions.all().get(index))));
    shown.setToolTipText("The run or record that the views show");
    Runnable update =
        () -> {
          List<String> titles = sessions.all().stream().map(Session::title).toList();
          shown.setEnabled(!titles.isEmpty());
          Ui.offer(
              shown,
              titles.isEmpty() ? List.of("No run yet") : titles,
              titles.isEmpty() ? 0 : sessions.current().map(sessions.all()::indexOf).orElse(-1));
        };
    update.run();
    sessions.changed.bind(row, update);
  }
}
