package org.packwright.teaching.math;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** A sheet set into labels, boxes and lines, which the screen and SVG draw alike. */
public final class SheetLayout {
  /** The size of text in the font that will draw it. */
  public interface Metrics {
    int width(String text, boolean bold);

    int lineHeight();
  }

  /** Something to draw; later ones lie on top. */
  public sealed interface Shape {}

  /** A line of text, from its upper left corner. */
  public record Label(int x, int y, String text, boolean bold, MathSheet.Ink ink)
      implements Shape {}

  /** A filled rectangle. */
  public record Box(int x, int y, int width, int height, MathSheet.Ink ink) implements Shape {}

  /** A straight line. */
  public record Stroke(int x1, int y1, int x2, int y2, int thickness, MathSheet.Ink ink)
      implements Shape {}

  private static final int MARGIN = 6;

  private final List<Shape> shapes = new ArrayList<>();
  private final Metrics metrics;
  private final int line;
  private final int room;
  private int width;
  private int bottom = MARGIN;

  /** Text wraps at the width, and a plot fills the height. A matrix may stick out. */
  public SheetLayout(MathSheet sheet, Metrics metrics, int width, int height) {
    this.metrics = metrics;
    this.width = width;
    line = metrics.lineHeight();
    room = width - MARGIN;
    wrap(sheet.title().split(" "), MARGIN, true);
    int indent =
        MARGIN
            + line
            + sheet.blocks().stream()
                .mapToInt(block ->
                    block instanceof MathSheet.Formula formula
                        ? metrics.width(formula.label(), false)
                        : 0)
                .max()
                .orElse(0);
    for (MathSheet.Block block : sheet.blocks()) {
      bottom += line / 2;
      switch (block) {
        case MathSheet.Paragraph paragraph -> wrap(paragraph.text().split("\\s+"), MARGIN, false);
        case MathSheet.Formula formula -> {
          shapes.add(new Label(MARGIN, bottom, formula.label(), false, MathSheet.Ink.MUTED));
          wrap(formula.text().split(" (?=[+−] )|(?<=,) |(?<![a-zA-Z₀-₉]) (?== )"), indent, false);
        }
        case MathSheet.Matrix matrix -> set(matrix);
        case MathSheet.Plot plot -> {
          int end = Math.max(bottom + 10 * line, height - MARGIN);
          new PlotLayout(plot, metrics, shapes).set(MARGIN, bottom, room, end);
          bottom = end;
        }
      }
    }
  }

  private void wrap(String[] pieces, int left, boolean bold) {
    String text = "";
    for (String piece : pieces) {
      if (!text.isEmpty() && left + metrics.width(text + " " + piece, bold) > room) {
        addLine(text, left, bold);
        text = "";
      }
      text = text.isEmpty() ? piece : text + " " + piece;
    }
    addLine(text, left, bold);
  }

  private void addLine(String text, int left, boolean bold) {
    shapes.add(new Label(left, bottom, text, bold, MathSheet.Ink.TEXT));
    width = Math.max(width, left + metrics.width(text, bold));
    bottom += line + 2;
  }

  private void set(MathSheet.Matrix matrix) {
    Map<String, Integer> widths = new HashMap<>();
    List<List<String>> rows = matrix.rows();
    int pitch = line + 4;
    int pad = line / 3;
    int left = MARGIN;
    for (int c = 0; c < rows.getFirst().size(); c++) {
      int column = c;
      int wide =
          2 * pad
              + rows.stream()
                  .mapToInt(row ->
                      widths.computeIfAbsent(row.get(column), text -> metrics.width(text, false)))
                  .max()
                  .orElse(0);
      MathSheet.Ink fill = matrix.columnFills().get(c);
      if (fill != null) {
        shapes.add(new Box(left + 1, bottom, wide - 2, rows.size() * pitch, fill));
      }
      for (int r = 0; r < rows.size(); r++) {
        String text = rows.get(r).get(c);
        if (!text.isEmpty()) {
          shapes.add(
              new Label(
                  c == 0 ? left : left + (wide - widths.getOrDefault(text, 0)) / 2,
                  bottom + r * pitch + 2,
                  text,
                  false,
                  r == 0 || c == 0 ? MathSheet.Ink.MUTED : MathSheet.Ink.TEXT));
        }
      }
      left += wide;
    }
    for (int row : new TreeSet<>(matrix.ruledRows())) {
      shapes.add(
          new Stroke(
              MARGIN, bottom + row * pitch, left, bottom + row * pitch, 1, MathSheet.Ink.RULE));
    }
    width = Math.max(width, left + MARGIN);
    bottom += rows.size() * pitch;
  }

  public List<Shape> shapes() {
    return shapes;
  }

  public int width() {
    return width;
  }

  public int height() {
    return bottom + MARGIN;
  }
}
