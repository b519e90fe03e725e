package org.packwright.ui.widgets;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.packwright.io.Palette;

/**
 * The workbench's colours. Data colours come from a palette that colour-blind viewers can tell
 * apart.
 */
public enum Theme {
  LIGHT(0xFFFFFF, 0xEEF1F5, 0x1D2430, 0x5B6675, 0xC5CCD6, 0x0B67A8, 0xDDEBF8, 0xB23C00),
  DARK(0x22262C, 0x2E333B, 0xE6E9EE, 0xA3ADBA, 0x525B68, 0x6CB8F0, 0x27445F, 0xFF9E66);

  public final Color surface;
  public final Color chrome;
  public final Color text;
  public final Color muted;
  public final Color line;
  public final Color accent;
  public final Color highlight;
  public final Color warning;

  Theme(
      int surface,
      int chrome,
      int text,
      int muted,
      int line,
      int accent,
      int highlight,
      int warning) {
    this.surface = colour(surface);
    this.chrome = colour(chrome);
    this.text = colour(text);
    this.muted = colour(muted);
    this.line = colour(line);
    this.accent = colour(accent);
    this.highlight = colour(highlight);
    this.warning = colour(warning);
  }

  /** The theme in use. */
  public static Theme current() {
    return Display.getCurrent().getData(Theme.class.getName()) instanceof Theme theme
        ? theme
        : LIGHT;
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
