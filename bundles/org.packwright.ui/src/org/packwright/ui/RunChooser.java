package org.packwright.ui;

import jakarta.inject.Inject;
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
    // GTK complains about a hidden combo, but not about one in a hidden parent.
    Composite holder = Ui.grid(row, 1);
    Combo shown = Ui.wide(Ui.choice(holder, index -> sessions.show(sessions.all().get(index))));
    shown.setToolTipText("The run or record that the views show");
    sessions.changed.bind(
        row,
        () -> {
          holder.setVisible(!sessions.all().isEmpty());
          Ui.offer(
              shown,
              sessions.all().stream().map(Session::title).toList(),
              sessions.current().map(sessions.all()::indexOf).orElse(-1));
        });
  }
}
