package org.packwright.ui.commands;

import jakarta.inject.Named;
import org.eclipse.e4.core.di.annotations.Execute;
import org.packwright.ui.Appearance;
import org.packwright.ui.layout.WindowLayout;

/** The handlers of the View menu. */
public final class ViewHandlers {
  private ViewHandlers() {}

  public static final class ShowView {
    @Execute
    public void execute(WindowLayout layout, @Named("view") String view) {
      layout.open(view);
    }
  }

  public static final class SwitchPerspective {
    @Execute
    public void execute(WindowLayout layout, @Named("perspective") String perspective) {
      layout.switchTo(perspective);
    }
  }

  public static final class ResetLayout {
    @Execute
    public void execute(WindowLayout layout) {
      layout.reset();
    }
  }

  public static final class ChangeTextSize {
    @Execute
    public void execute(Appearance appearance, @Named("steps") String steps) {
      appearance.changeTextSize(Integer.parseInt(steps));
    }
  }

  public static final class SwitchTheme {
    @Execute
    public void execute(Appearance appearance) {
      appearance.switchTheme();
    }
  }
}
