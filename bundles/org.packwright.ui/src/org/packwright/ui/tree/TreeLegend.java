package org.packwright.ui.tree;

import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.packwright.record.NodeState;
import org.packwright.ui.widgets.CanvasText;
import org.packwright.ui.widgets.TextSize;
import org.packwright.ui.widgets.Theme;
import org.packwright.ui.widgets.Ui;

/** What a tree's shapes, colours and lines mean, wrapped to a width. */
final class TreeLegend {
  private TreeLegend() {}

  /** The height that it takes. */
  static int height(GC gc, NodeColouring colouring, int width) {
    return place(gc, colouring, width, (_, _) -> {});
  }

  static void paint(GC gc, NodeColouring colouring, int top, int width) {
    gc.setAntialias(SWT.ON);
    place(
        gc,
        colouring,
        width,
        (key, at) -> {
          if (key.shape() == NodeState.INTEGRAL && key.text().startsWith("to ")) {
            gc.setBackground(Theme.colour(key.colour()));
            gc.fillRectangle(at.x, top + at.y - 2, TextSize.scaled(14), 4);
          } else {
            TreePainter.shape(
                gc,
                key.shape(),
                key.colour(),
                at.x + TextSize.scaled(7),
                top + at.y,
                TextSize.factor() * 5.5);
          }
          gc.setForeground(Theme.current().muted);
          CanvasText.left(gc, key.text(), at.x + TextSize.scaled(18), top + at.y);
        });
  }

  private static int place(
      GC gc, NodeColouring colouring, int width, BiConsumer<NodeColouring.Key, Point> action) {
    gc.setFont(Ui.font(0.9, SWT.NORMAL));
    int line = gc.getFontMetrics().getHeight() + 5;
    Point at = new Point(4, line / 2);
    NodeColouring.Key path =
        new NodeColouring.Key(NodeState.INTEGRAL, NodeState.INTEGRAL.colour(), "to best packing");
    for (NodeColouring.Key key :
        Stream.concat(colouring.legend().stream(), Stream.of(path)).toList()) {
      int needed = TextSize.scaled(18) + gc.stringExtent(key.text()).x;
      if (at.x > 4 && at.x + needed > width) {
        at = new Point(4, at.y + line);
      }
      action.accept(key, at);
      at = new Point(at.x + needed + 12, at.y);
    }
    return at.y + line / 2;
  }
}
