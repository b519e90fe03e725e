package org.packwright.ui.teaching;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.packwright.record.Figures;
import org.packwright.teaching.math.MathSheet;
import org.packwright.teaching.math.SheetLayout;
import org.packwright.ui.widgets.ScrollCanvas;
import org.packwright.ui.widgets.Theme;
import org.packwright.ui.widgets.Ui;

/** Paints a sheet of mathematics. Screen readers get its text. */
final class SheetCanvas extends ScrollCanvas {
  private MathSheet sheet = new MathSheet("", List.of());
  private List<SheetLayout.Shape> shapes = List.of();
  private int lineHeight = 1;

  SheetCanvas(Composite parent) {
    super(parent, SWT.H_SCROLL);
    getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = text()));
    setData((Supplier<String>) this::text);
  }

  void show(MathSheet shown) {
    sheet = shown;
    setPrintTitle(shown.title());
    refresh();
  }

  private String text() {
    return sheet.title()
        + "\n"
        + sheet.blocks().stream()
            .map(block ->
                switch (block) {
                  case MathSheet.Paragraph paragraph -> paragraph.text();
                  case MathSheet.Formula formula -> formula.label() + " " + formula.text();
                  case MathSheet.Matrix matrix ->
                      matrix.rows().stream()
                          .map(row -> String.join("\t", row))
                          .collect(Collectors.joining("\n"));
                  case MathSheet.Plot plot ->
                      Figures.count(plot.rounds(), "round")
                          + ", from "
                          + Figures.of(plot.low())
                          + " to "
                          + Figures.of(plot.high());
                })
            .collect(Collectors.joining("\n"));
  }

  @Override
  protected Point arrange(int width, int height) {
    GC gc = new GC(this);
    gc.setFont(font(false));
    lineHeight = gc.getFontMetrics().getHeight();
    // Some room for a scroll bar that lies over the content.
    SheetLayout layout =
        new SheetLayout(
            sheet,
            new SheetLayout.Metrics() {
              @Override
              public int width(String text, boolean bold) {
                gc.setFont(font(bold));
                return gc.stringExtent(text).x;
              }

              @Override
              public int lineHeight() {
                return lineHeight;
              }
            },
            width - 8,
            height);
    gc.dispose();
    shapes = layout.shapes();
    return new Point(layout.width(), layout.height());
  }

  @Override
  public int pageEnd(int limit) {
    return shapes.stream()
        .mapToInt(shape -> shape instanceof SheetLayout.Label label ? label.y() - 1 : 0)
        .filter(top -> top <= limit)
        .max()
        .orElse(limit);
  }

  @Override
  protected void paint(GC gc, Rectangle area, int scrolled) {
    Rectangle inSight =
        new Rectangle(
            area.x - area.width, scrolled - lineHeight, 2 * area.width, area.height + lineHeight);
    for (SheetLayout.Shape shape : shapes) {
      switch (shape) {
        case SheetLayout.Label label -> {
          if (inSight.contains(label.x(), label.y())) {
            gc.setFont(font(label.bold()));
            gc.setForeground(colour(label.ink()));
            gc.drawString(label.text(), label.x() - area.x, label.y() - scrolled, true);
          }
        }
        case SheetLayout.Box box -> {
          gc.setBackground(colour(box.ink()));
          gc.fillRectangle(box.x() - area.x, box.y() - scrolled, box.width(), box.height());
        }
        case SheetLayout.Stroke line -> {
          gc.setForeground(colour(line.ink()));
          gc.setLineWidth(line.thickness());
          gc.drawLine(
              line.x1() - area.x, line.y1() - scrolled, line.x2() - area.x, line.y2() - scrolled);
        }
      }
    }
  }

  private static Font font(boolean bold) {
    return Ui.font(1, bold ? SWT.BOLD : SWT.NORMAL);
  }

  private static Color colour(MathSheet.Ink ink) {
    Theme theme = Theme.current();
    return switch (ink) {
      case TEXT -> theme.text;
      case MUTED -> theme.muted;
      case RULE -> theme.line;
      case ENTERING -> theme.entering;
      case LEAVING -> theme.leaving;
      case LP, BOUND -> Theme.colour(ink.onPaper());
    };
  }
}
