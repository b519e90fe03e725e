package org.packwright.ui;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageGcDrawer;
import org.eclipse.swt.widgets.Widget;
import org.packwright.ui.widgets.Theme;

/** The tool bar's icons: polygons on a grid of 16, in colours that suit both themes. */
enum Icon implements ImageGcDrawer {
  OPEN(0xE69F00, new int[] {1, 3, 6, 3, 8, 5, 15, 5, 15, 14, 1, 14}),
  SOLVE(0x009E73, new int[] {3, 1, 15, 8, 3, 15}),
  PAUSE(0x2585C4, new int[] {3, 2, 7, 2, 7, 14, 3, 14}, new int[] {9, 2, 13, 2, 13, 14, 9, 14}),
  ROUND(0x2585C4, new int[] {2, 2, 11, 8, 2, 14}, new int[] {11, 2, 14, 2, 14, 14, 11, 14}),
  NODE(
      0x2585C4,
      new int[] {0, 2, 7, 8, 0, 14},
      new int[] {6, 2, 13, 8, 6, 14},
      new int[] {13, 2, 16, 2, 16, 14, 13, 14}),
  CANCEL(0xD55E00, new int[] {2, 2, 14, 2, 14, 14, 2, 14}),
  GUIDE(0xCC79A7, new int[] {1, 2, 15, 2, 15, 11, 8, 11, 4, 15, 4, 11, 1, 11});

  private static final int SIZE = 16;

  private final int colour;
  private final int[][] polygons;

  Icon(int colour, int[]... polygons) {
    this.colour = colour;
    this.polygons = polygons;
  }

  /** An image that lives as long as its owner. */
  Image imageFor(Widget owner) {
    Image image = new Image(owner.getDisplay(), this, SIZE, SIZE);
    owner.addListener(SWT.Dispose, _ -> image.dispose());
    return image;
  }

  @Override
  public void drawOn(GC gc, int width, int height) {
    gc.setAntialias(SWT.ON);
    gc.setBackground(Theme.colour(colour));
    Stream.of(polygons).forEach(gc::fillPolygon);
  }

  @Override
  public int getGcStyle() {
    return SWT.TRANSPARENT;
  }
}
