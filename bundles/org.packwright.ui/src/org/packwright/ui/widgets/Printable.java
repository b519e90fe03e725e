package org.packwright.ui.widgets;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** A drawing that can go onto paper, in pages as wide as each other. */
public interface Printable {
  /** The line at the top of each page. */
  String printTitle();

  /**
   * Arranges the drawing for a page of about this size, and returns the whole size that it takes.
   */
  Point arrangeForPage(int width, int height);

  /** The last place up to a limit where a page may end without cutting through something. */
  default int pageEnd(int limit) {
    return limit;
  }

  /** Paints the part that begins so far down. */
  void paintPage(GC gc, Rectangle area, int top);

  /** Arranges the drawing for the screen again. */
  default void printed() {}
}
