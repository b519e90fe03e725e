package org.packwright.ui;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.TreeItem;
import org.packwright.ui.state.UserPreferences;
import org.packwright.ui.widgets.TextSize;
import org.packwright.ui.widgets.Theme;
import org.packwright.ui.widgets.Ui;

/** The CSS theme and the text size, which are remembered. */
public final class Appearance {

  /** GTK measures a widget by its old font until it has been drawn once. */
  private static final int SETTLE_MILLIS = 150;

  private static final String THEME = "theme";
  private static final String TEXT_SIZE = "textSize";
  private static final List<Integer> PERCENTS = List.of(100, 115, 130, 150, 175, 200);

  private final Display display = Display.getCurrent();
  private final Runnable layOut =
      () -> Stream.of(display.getShells()).forEach(shell -> shell.layout(true, true));
  private final IEclipseContext context;
  private final UserPreferences preferences;
  private boolean dark;
  private int size;

  Appearance(IEclipseContext context, UserPreferences preferences) {
    this.context = context;
    this.preferences = preferences;
    dark =
        preferences
            .get(THEME, Display.isSystemDarkTheme() ? "dark" : "light")
            .equalsIgnoreCase("dark");
    size = Math.max(0, PERCENTS.indexOf(preferences.getInt(TEXT_SIZE, 100)));
    display.setDarkThemePreferred(dark);
    // The theme engine starts later, with the theme that it finds here.
    new UserPreferences("org.eclipse.e4.ui.css.swt.theme").set("themeid", themeId());
    TextSize.setFactor(PERCENTS.get(size) / 100.0);
    readColours();
    display.addListener(
        SWT.Skin,
        event -> {
          if (event.widget instanceof Control control) {
            TextSize.applyTo(control);
            if (size > 0) {
              display.timerExec(SETTLE_MILLIS, layOut);
            }
          } else if (event.widget instanceof TableItem || event.widget instanceof TreeItem) {
            // The CSS engine would keep each row, and crash GTK when it resets one that has gone.
            Ui.withoutCss(event.widget);
          }
        });
  }

  /** The id of the theme in plugin.xml. */
  private String themeId() {
    return "org.packwright.ui.theme." + (dark ? "dark" : "light");
  }

  public void switchTheme() {
    dark = !dark;
    preferences.set(THEME, dark ? "dark" : "light");
    display.setDarkThemePreferred(dark);
    context.get(IThemeEngine.class).setTheme(themeId(), false);
    readColours();
    // The engine does not reach the buttons in tab folders by itself.
    Stream.of(display.getShells())
        .flatMap(Ui::descendants)
        .filter(ToolBar.class::isInstance)
        .forEach(bar -> bar.setBackground(Theme.current().chrome));
    update();
  }

  /** Makes text larger or smaller by some steps; none restores the system's size. */
  public void changeTextSize(int steps) {
    size = steps == 0 ? 0 : Math.clamp(size + steps, 0, PERCENTS.size() - 1);
    preferences.set(TEXT_SIZE, PERCENTS.get(size).toString());
    TextSize.setFactor(PERCENTS.get(size) / 100.0);
    update();
  }

  private void readColours() {
    Theme.readFrom(probe -> context.get(IThemeEngine.class).applyStyles(probe, true));
  }

  private void update() {
    for (Shell shell : display.getShells()) {
      List<Control> controls = Ui.descendants(shell).toList();
      controls.forEach(TextSize::applyTo);
      controls.stream().filter(control -> !control.isDisposed()).forEach(Theme::changedFor);
    }
    layOut.run();
    display.timerExec(SETTLE_MILLIS, layOut);
  }
}
