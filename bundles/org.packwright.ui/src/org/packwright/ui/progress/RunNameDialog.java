package org.packwright.ui.progress;

import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.state.Session;
import org.packwright.ui.state.Sessions;

/** Asks for a run's name. */
public final class RunNameDialog {
  private RunNameDialog() {}

  public static void openFor(Sessions sessions, Session session) {
    InputDialog dialog =
        new InputDialog(
            Dialogs.shell(),
            "Name the run",
            "A run with a name of yours stays until you close it.",
            session.title(),
            name ->
                name.isBlank()
                    ? ""
                    : sessions.all().stream()
                            .anyMatch(
                                other -> other != session && other.title().equals(name.strip()))
                        ? "Another run has this name."
                        : null);
    if (dialog.open() == Window.OK) {
      sessions.rename(session, dialog.getValue().strip());
    }
  }
}
