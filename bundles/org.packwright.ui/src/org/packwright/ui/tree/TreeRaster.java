package org.packwright.ui.tree;

import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.packwright.record.TreeLayout;
import org.packwright.record.TreeNode;
import org.packwright.ui.widgets.Theme;

/** Paints very many nodes straight into pixels; a graphics call for each would take seconds. */
final class TreeRaster {
  private final ImageData data;
  private final int edgeColour;

  TreeRaster(int width, int height, Theme theme) {
    data = new ImageData(width, height, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    edgeColour = data.palette.getPixel(theme.line.getRGB());
    fill(0, 0, width - 1, 0, data.palette.getPixel(theme.surface.getRGB()));
    for (int y = 1; y < height; y++) {
      System.arraycopy(data.data, 0, data.data, y * data.bytesPerLine, data.bytesPerLine);
    }
  }

  void paint(
      GC gc, List<TreeNode> nodes, TreeLayout layout, Viewport view, NodeColouring colouring) {
    int lastX = Integer.MIN_VALUE;
    int lastDepth = -1;
    for (TreeNode node : nodes) {
      int x = view.x(layout.x(node));
      if (node.depth() > 0 && (x != lastX || node.depth() != lastDepth)) {
        int from = view.x(layout.parentX(node));
        int bend = view.y(node.depth() - 1 + TreePainter.ELBOW);
        fill(from, view.y(node.depth() - 1), from, bend, edgeColour);
        fill(Math.min(from, x), bend, Math.max(from, x), bend, edgeColour);
        fill(x, bend, x, view.y(node.depth()), edgeColour);
      }
      lastX = x;
      lastDepth = node.depth();
    }
    int reach = view.column() >= 6 && view.row() >= 6 ? 2 : 1;
    for (TreeNode node : nodes) {
      int x = view.x(layout.x(node));
      int y = view.y(node.depth());
      fill(x - reach, y - reach, x + reach, y + reach, colouring.of(node));
    }
    Image image = new Image(gc.getDevice(), data);
    gc.drawImage(image, 0, 0);
    image.dispose();
  }

  private void fill(int left, int top, int right, int bottom, int colour) {
    int from = Math.max(0, left) * 3;
    int to = Math.min(data.width - 1, right) * 3;
    for (int y = Math.max(0, top); y <= Math.min(data.height - 1, bottom); y++) {
      int start = y * data.bytesPerLine;
      for (int at = start + from; at <= start + to; at += 3) {
        data.data[at] = (byte) (colour >> 16);
        data.data[at + 1] = (byte) (colour >> 8);
        data.data[at + 2] = (byte) colour;
      }
    }
  }
}
