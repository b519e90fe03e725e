package org.packwright.ui.widgets;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.packwright.api.model.Column;
import org.packwright.api.run.NodeDetail;

/** Draws a column as a bin: one bar for each resource, with its items to scale. */
public final class BinBars {
  /** Some copies of an item class. */
  public record Piece(int item, String name, long[] size, int count) {}

  private static final int MOST_BARS = 4;
  private static final int NARROWEST_COPY = 16;

  private BinBars() {}

  /** The height that a bin with so many resources needs. */
  public static int height(int resources) {
    return TextSize.scaled(resources == 1 ? 22 : 15 * Math.min(resources, MOST_BARS));
  }

  /** Draws into an area, which stands for the longest capacity in each resource. */
  public static void draw(
      GC gc, Rectangle area, List<Piece> pieces, long[] capacity, long[] longest) {
    int bars = Math.min(capacity.length, MOST_BARS);
    gc.setFont(Ui.font(0.85, SWT.NORMAL));
    for (int d = 0; d < bars; d++) {
      double scale = area.width / Math.max(1.0, longest[d]);
      Rectangle bar =
          new Rectangle(
              area.x,
              area.y + d * area.height / bars,
              (int) (capacity[d] * scale),
              area.height / bars);
      CanvasText.box(gc, bar, Theme.current().chrome, "");
      double x = 0;
      for (Piece piece : pieces) {
        double each = (d < piece.size().length ? piece.size()[d] : 0) * scale;
        int boxes = each >= NARROWEST_COPY ? piece.count() : 1;
        double width = each * piece.count() / boxes;
        for (int copy = 0; copy < boxes && x < area.width; copy++, x += width) {
          Rectangle box =
              new Rectangle(
                  area.x + (int) x,
                  bar.y,
                  (int) Math.min(x + width, area.width) - (int) x,
                  bar.height);
          CanvasText.box(
              gc,
              box,
              Theme.item(piece.item()),
              boxes == piece.count() ? piece.name() : piece.count() + " × " + piece.name());
        }
      }
    }
    gc.setForeground(Theme.current().line);
    for (int d = 0; d < bars; d++) {
      gc.drawRectangle(
          area.x,
          area.y + d * area.height / bars,
          (int) (area.width * (capacity[d] / Math.max(1.0, longest[d]))),
          area.height / bars);
    }
  }

  /** A column's contents, by the rows of its master. */
  public static List<Piece> pieces(Column column, List<NodeDetail.ItemRow> rows) {
    return rows.stream()
        .filter(row -> column.countOf(row.item()) > 0)
        .map(row -> new Piece(row.item(), row.name(), row.size(), column.countOf(row.item())))
        .toList();
  }

  /** Contents in words. */
  public static String describe(List<Piece> pieces) {
    return pieces.stream()
        .map(piece -> (piece.count() > 1 ? piece.count() + " × " : "") + piece.name())
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
