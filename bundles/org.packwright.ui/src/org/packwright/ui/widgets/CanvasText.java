package org.packwright.ui.widgets;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** Text and boxes on a canvas. */
public final class CanvasText {
  private CanvasText() {}

  /** Draws a line of text from a left edge, centred on a height. */
  public static void left(GC gc, String text, int x, int middle) {
    gc.drawString(text, x, middle - gc.getFontMetrics().getHeight() / 2, true);
  }

  /** Draws a line of text up to a right edge, centred on a height. */
  public static void right(GC gc, String text, int x, int middle) {
    left(gc, text, x - gc.stringExtent(text).x, middle);
  }

  /** The text, cut with an ellipsis if it is wider. */
  public static String shortened(GC gc, String text, int width) {
    String line = text.replace('\n', ' ');
    int needed = gc.stringExtent(line).x;
    int length = line.length();
    String shown = line;
    while (needed > width && length > 0) {
      length = (int) Math.min(length - 1L, (long) length * Math.max(0, width) / needed);
      shown = line.substring(0, length) + "…";
      needed = gc.stringExtent(shown).x;
    }
    return shown;
  }

  /** A filled box with a hairline around it, and its label if that fits. */
  public static void box(GC gc, Rectangle box, Color fill, String label) {
    gc.setBackground(fill);
    gc.fillRectangle(box);
    if (box.width > 3) {
      gc.setForeground(Theme.current().surface);
      gc.drawRectangle(box);
    }
    if (!label.isEmpty() && box.width > 10 && box.height >= gc.getFontMetrics().getHeight() - 2) {
      // Of a name such as "size 220", the number says most.
      String shown =
          gc.stringExtent(label).x <= box.width - 3
              ? label
              : label.replaceFirst("^\\p{L}+ (?=[\\d.]+$)", "");
      int width = gc.stringExtent(shown).x;
      if (width <= box.width - 3) {
        gc.setForeground(Theme.inkOn(fill));
        left(gc, shown, box.x + (box.width - width + 1) / 2, box.y + (box.height + 1) / 2);
      }
    }
  }
}
