package org.packwright.ui.widgets;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;

/** Gives every widget the theme's colours as it is made, and again when the theme changes. */
public final class Skin {
  private static final String STYLE = Skin.class.getName();

  private Skin() {}

  /** Switches to a theme. */
  public static void use(Display display, Theme theme) {
    if (display.getData(Theme.class.getName()) == null) {
      display.addListener(
          SWT.Skin,
          event -> {
            if (event.widget instanceof Control control) {
              dress(control);
            }
          });
    }
    display.setData(Theme.class.getName(), theme);
    display.setDarkThemePreferred(theme == Theme.DARK);
    for (Shell shell : display.getShells()) {
      shell.reskin(SWT.ALL);
    }
  }

  /** Adds colours of a control's own to those of its type. */
  public static void style(Control control, Consumer<Theme> style) {
    control.setData(STYLE, (Runnable) () -> style.accept(Theme.current()));
    dress(control);
  }

  private static void dress(Control control) {
    Theme theme = Theme.current();
    switch (control) {
      case Text _, Combo _ -> {}
      case Button button when (button.getStyle() & (SWT.CHECK | SWT.RADIO)) == 0 -> {}
      case CTabFolder folder -> dressTabs(folder, theme);
      case Table table -> {
        colour(table, theme.surface, theme);
        table.setHeaderBackground(theme.chrome);
        table.setHeaderForeground(theme.text);
      }
      case Tree _, StyledText _ -> colour(control, theme.surface, theme);
      case Shell shell ->
          colour(shell, shell.getParent() == null ? theme.chrome : theme.surface, theme);
      default -> colour(control, backgroundOf(control, theme), theme);
    }
    if (control.getData(STYLE) instanceof Runnable style) {
      style.run();
    }
    control.redraw();
  }

  /** What lies on a tab or in a dialog is content; the rest frames it. */
  private static Color backgroundOf(Control control, Theme theme) {
    for (Control inner = control; inner.getParent() != null; inner = inner.getParent()) {
      if (inner instanceof Shell || inner.getParent() instanceof CTabFolder) {
        return theme.surface;
      }
    }
    return theme.chrome;
  }

  private static void colour(Control control, Color background, Theme theme) {
    control.setBackground(background);
    control.setForeground(theme.text);
  }

  private static void dressTabs(CTabFolder folder, Theme theme) {
    folder.setBackground(theme.chrome);
    folder.setForeground(theme.muted);
    folder.setSelectionBackground(theme.surface);
    folder.setSelectionForeground(theme.text);
    folder.setBorderVisible(false);
    folder.setTabHeight(Ui.lineHeight(folder) + 10);
  }
}
