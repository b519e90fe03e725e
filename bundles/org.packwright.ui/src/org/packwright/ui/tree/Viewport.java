package org.packwright.ui.tree;

import org.packwright.record.TreeLayout;
import org.packwright.ui.widgets.TextSize;

/**
 * Maps a tree's places and depths to points. Zooming first spreads the tree, from fitting the view
 * to having room for all labels, and then magnifies it.
 */
final class Viewport {
  static final double ROOMY_COLUMN = 190;
  static final double ROOMY_ROW = 100;

  private static final double MOST_MAGNIFIED = 2.5;
  private static final int TOP = 28;
  private static final int BOTTOM = 30;
  private static final int SIDE = 24;

  private double fitColumn = ROOMY_COLUMN;
  private double fitRow = ROOMY_ROW;
  private double spread;
  private double magnification = 1;
  private double column = ROOMY_COLUMN;
  private double row = ROOMY_ROW;
  private double originX;
  private double originY;

  void fit(TreeLayout layout, int width, int height) {
    fitColumn =
        Math.min(
            ROOMY_COLUMN * TextSize.factor(),
            Math.max(1, width - 2.0 * SIDE) / (layout.width() + 1));
    fitRow =
        Math.min(
            ROOMY_ROW * TextSize.factor(),
            Math.max(1.0, height - TOP - BOTTOM) / Math.max(1, layout.rows().size() - 1));
    spread = 0;
    magnification = 1;
    column = fitColumn;
    row = fitRow;
    originX = (width - layout.width() * column) / 2;
    originY = TOP;
  }

  /** Zooms by a factor, keeping what lies under a pixel there. */
  void zoom(double factor, int pixelX, int pixelY) {
    double place = place(pixelX);
    double depth = depth(pixelY);
    double columnGrowth = ROOMY_COLUMN * TextSize.factor() / fitColumn;
    double rowGrowth = ROOMY_ROW * TextSize.factor() / fitRow;
    double range = Math.max(0, Math.log(Math.max(columnGrowth, rowGrowth)));
    double level = spread * range + Math.log(magnification) + Math.log(factor);
    spread = range == 0 ? 0 : Math.clamp(level / range, 0, 1);
    magnification = Math.clamp(Math.exp(level - range), 1, MOST_MAGNIFIED);
    column = fitColumn * Math.pow(columnGrowth, spread);
    row = fitRow * Math.pow(rowGrowth, spread);
    originX = pixelX / magnification - place * column;
    originY = pixelY / magnification - depth * row;
  }

  void pan(double pixelsX, double pixelsY) {
    originX += pixelsX / magnification;
    originY += pixelsY / magnification;
  }

  /** Brings a place to the middle, in each direction in which it is out of sight. */
  void reveal(double place, int depth, int width, int height) {
    double x = x(place) * magnification;
    double y = y(depth) * magnification;
    pan(
        x < SIDE || x > width - SIDE ? width / 2.0 - x : 0,
        y < SIDE || y > height - SIDE ? height / 2.0 - y : 0);
  }

  /** A place's x before magnification, held to a range that graphics libraries can draw. */
  int x(double place) {
    return (int) Math.clamp(originX + place * column, -20_000, 20_000);
  }

  int y(double depth) {
    return (int) Math.clamp(originY + depth * row, -20_000, 20_000);
  }

  double place(double pixelX) {
    return (pixelX / magnification - originX) / column;
  }

  double depth(double pixelY) {
    return (pixelY / magnification - originY) / row;
  }

  double column() {
    return column;
  }

  double row() {
    return row;
  }

  double magnification() {
    return magnification;
  }
}
