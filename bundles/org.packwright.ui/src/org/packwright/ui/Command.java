package org.packwright.ui;

import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;

/**
 * Something in a menu or on the tool bar.
 *
 * @param key the accelerator, or 0
 */
record Command(String text, int key, BooleanSupplier enabled, Runnable action) {
  static Command always(String text, int key, Runnable action) {
    return new Command(text, key, () -> true, action);
  }

  /** Accelerators leave the focus where it is, so a field in work is first told to commit. */
  void run() {
    if (Display.getCurrent().getFocusControl() instanceof Text field) {
      field.notifyListeners(SWT.FocusOut, null);
    }
    if (enabled.getAsBoolean()) {
      action.run();
    }
  }

  String keyText() {
    return key == 0 ? "" : Action.convertAccelerator(key);
  }
}
