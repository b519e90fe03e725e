package org.packwright.ui;

import org.eclipse.e4.ui.internal.workbench.swt.IEventLoopAdvisor;
import org.eclipse.swt.widgets.Display;
import org.packwright.ui.state.Background;
import org.packwright.ui.state.Dialogs;

/** Turns a failure on the UI thread into a plain dialog, after which the workbench goes on. */
final class FailureReporter implements IEventLoopAdvisor {
  private String last = "";

  @Override
  public void eventLoopIdle(Display display) {
    display.sleep();
  }

  @Override
  public void eventLoopException(Throwable thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message = Background.describe(cause);
    // A failure in painting comes again with every repaint, also under the dialog.
    if (!message.equals(last)) {
      last = message;
      thrown.printStackTrace();
      Display.getCurrent()
          .asyncExec(() ->
              Dialogs.error(
                  "Something went wrong",
                  message + "\n\nYour instance and pipeline are still open and can be saved."));
    }
  }
}
