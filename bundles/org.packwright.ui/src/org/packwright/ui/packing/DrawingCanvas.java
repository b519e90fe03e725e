package org.packwright.ui.packing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.packwright.api.variant.Drawing;
import org.packwright.ui.widgets.CanvasText;
import org.packwright.ui.widgets.ScrollCanvas;
import org.packwright.ui.widgets.TextSize;
import org.packwright.ui.widgets.Theme;
import org.packwright.ui.widgets.Ui;

/** Paints a variant's drawing: all panels at one scale, flowing across the width. */
final class DrawingCanvas extends ScrollCanvas {
  private static final int GAP = 12;
  private static final int TALLEST_PANEL = 200;
  private static final int NARROWEST_CELL = 250;
  private static final int SWATCH = 12;

  private record Cell(Drawing.Panel panel, Rectangle area) {}

  private record Key(int colour, String text, int x, int y) {}

  private final List<Cell> cells = new ArrayList<>();
  private final List<Key> keys = new ArrayList<>();
  private Drawing drawing = new Drawing(List.of(), Map.of());
  private double scale = 1;

  DrawingCanvas(Composite parent) {
    super(parent, SWT.NONE);
  }

  void show(Drawing shown) {
    drawing = shown;
    refresh();
  }

  private int captionHeight() {
    return Ui.lineHeight(this) + 2;
  }

  @Override
  public int pageEnd(int limit) {
    return cells.stream()
        .mapToInt(cell -> cell.area().y)
        .filter(top -> top <= limit)
        .max()
        .orElse(limit);
  }

  @Override
  protected Point arrange(int fullWidth, int height) {
    int width = fullWidth - 2 * GAP;
    double widest = drawing.panels().stream().mapToDouble(Drawing.Panel::width).max().orElse(1);
    double tallest = drawing.panels().stream().mapToDouble(Drawing.Panel::height).max().orElse(1);
    scale = Math.min(width / widest, TALLEST_PANEL / tallest);
    int columns =
        Math.max(
            1,
            (int)
                Math.round(
                    (width + GAP)
                        / (Math.max(TextSize.scaled(NARROWEST_CELL), widest * scale) + GAP)));
    int cellWidth = (width + GAP) / columns - GAP;
    scale = Math.min(scale, cellWidth / widest);
    cells.clear();
    int top = arrangeLegend(width);
    int bottom = top;
    for (Drawing.Panel panel : drawing.panels()) {
      int column = cells.size() % columns;
      top = column == 0 ? bottom : top;
      Rectangle area =
          new Rectangle(
              4 + column * (cellWidth + GAP),
              top,
              cellWidth,
              captionHeight() + (int) (panel.height() * scale));
      cells.add(new Cell(panel, area));
      bottom = Math.max(bottom, top + area.height + GAP / 2);
    }
    return new Point(fullWidth, bottom + GAP);
  }

  private int arrangeLegend(int width) {
    keys.clear();
    GC gc = new GC(this);
    int x = 4;
    int y = 6;
    for (var entry : new TreeMap<>(drawing.legend()).entrySet()) {
      int needed = SWATCH + 5 + gc.stringExtent(entry.getValue()).x + GAP;
      if (x > 4 && x + needed > width) {
        x = 4;
        y += captionHeight();
      }
      keys.add(new Key(entry.getKey(), entry.getValue(), x, y));
      x += needed;
    }
    gc.dispose();
    return keys.isEmpty() ? y : y + captionHeight() + 4;
  }

  @Override
  protected void paint(GC gc, Rectangle area, int scrolled) {
    for (Key key : keys) {
      CanvasText.box(
          gc,
          new Rectangle(key.x(), key.y() - scrolled + 2, SWATCH, SWATCH),
          Theme.item(key.colour()),
          "");
      gc.setForeground(Theme.current().text);
      CanvasText.left(gc, key.text(), key.x() + SWATCH + 5, key.y() - scrolled + 2 + SWATCH / 2);
    }
    gc.setFont(Ui.font(0.9, SWT.NORMAL));
    for (Cell cell : cells) {
      int top = cell.area().y - scrolled;
      if (top < area.height && top + cell.area().height >= 0) {
        gc.setForeground(Theme.current().text);
        CanvasText.left(
            gc,
            CanvasText.shortened(gc, cell.panel().caption(), cell.area().width),
            cell.area().x,
            top + captionHeight() / 2);
        tip(
            new Rectangle(cell.area().x, top, cell.area().width, captionHeight()),
            cell.panel().caption());
        cell.panel()
            .rectangles()
            .forEach(shape -> paintShape(gc, shape, cell.area().x, top + captionHeight()));
      }
    }
  }

  private void paintShape(GC gc, Drawing.Rectangle shape, int left, int top) {
    Theme theme = Theme.current();
    int x = (int) Math.round(shape.x() * scale);
    int y = (int) Math.round(shape.y() * scale);
    Rectangle box =
        new Rectangle(
            left + x,
            top + y,
            (int) Math.round((shape.x() + shape.width()) * scale) - x,
            (int) Math.round((shape.y() + shape.height()) * scale) - y);
    CanvasText.box(
        gc,
        box,
        shape.style() == Drawing.Style.ITEM ? Theme.item(shape.colour()) : theme.chrome,
        shape.label());
    if (shape.style() != Drawing.Style.ITEM) {
      gc.setForeground(theme.line);
      gc.drawRectangle(box);
    }
    tip(box, shape.tooltip());
  }
}
