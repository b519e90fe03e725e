package org.packwright.ui.widgets;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.packwright.io.Palette;

/**
 * The colours of drawings, as the CSS theme in use gives them. Data colours come from a palette
 * that colour-blind viewers can tell apart.
 */
public final class Theme {
  private static final String FOLLOWER = Theme.class.getName() + ".follower";

  /** Paper is white in either theme. */
  private static final Map<String, Integer> ON_PAPER =
      Map.of(
          "surface",
          0xFFFFFF,
          "chrome",
          0xEEEEEE,
          "muted",
          0x555555,
          "line",
          0xBBBBBB,
          "highlight",
          0xDDDDDD,
          "entering",
          0xC9EBDD,
          "leaving",
          0xFBDCC6);

  private static Supplier<Theme> source = Theme::paper;
  private static @Nullable Theme current;

  public final Color surface;
  public final Color chrome;
  public final Color text;
  public final Color muted;
  public final Color line;
  public final Color accent;
  public final Color highlight;
  public final Color warning;
  public final Color entering;
  public final Color leaving;

  private Theme(Function<String, Color> byClass) {
    surface = byClass.apply("surface");
    chrome = byClass.apply("chrome");
    text = byClass.apply("");
    muted = byClass.apply("muted");
    line = byClass.apply("line");
    accent = byClass.apply("accent");
    highlight = byClass.apply("highlight");
    warning = byClass.apply("warning");
    entering = byClass.apply("entering");
    leaving = byClass.apply("leaving");
  }

  /** The theme in use. */
  public static Theme current() {
    if (current == null) {
      current = source.get();
    }
    return current;
  }

  /** From now on, takes the colours that a styler gives to labels of each CSS class. */
  public static void readFrom(Consumer<Shell> styler) {
    current = null;
    source =
        () -> {
          Shell probe = new Shell(Display.getCurrent());
          Theme theme =
              new Theme(cssClass -> {
                Label label = Ui.styled(new Label(probe, SWT.NONE), cssClass);
                styler.accept(probe);
                return new Color(label.getForeground().getRGB());
              });
          probe.dispose();
          return theme;
        };
  }

  private static Theme paper() {
    return new Theme(cssClass -> colour(ON_PAPER.getOrDefault(cssClass, 0)));
  }

  static void onPaper(Runnable painting) {
    Theme before = current;
    current = paper();
    try {
      painting.run();
    } finally {
      current = before;
    }
  }

  /** Styles what CSS cannot reach, now and whenever the theme or the text size changes. */
  public static void follow(Control control, Consumer<Theme> style) {
    control.setData(FOLLOWER, (Runnable) () -> style.accept(current()));
    style.accept(current());
  }

  /** Tells a control that the theme or the text size has changed. */
  public static void changedFor(Control control) {
    if (control.getData(FOLLOWER) instanceof Runnable follower) {
      follower.run();
    }
    control.redraw();
  }

  /** The colour 0xRRGGBB. */
  public static Color colour(int rgb) {
    return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  /** The fill of items with this colour index. */
  public static Color item(int index) {
    return colour(Palette.item(index));
  }

  /** Black or white, whichever reads better on a fill. */
  public static Color inkOn(Color fill) {
    return colour(Palette.textOn(fill.getRed() << 16 | fill.getGreen() << 8 | fill.getBlue()));
  }
}
