package org.packwright.teaching.math;

import org.packwright.io.Palette;
import org.packwright.io.SvgElement;

/** A sheet as an SVG picture, sized for a slide. */
public final class SheetSvg {
  private static final int WIDTH = 900;
  private static final int PLOT_HEIGHT = 520;
  private static final int FONT_SIZE = 16;

  /** The viewer's font is unknown, so these widths err on the wide side. */
  private record EstimatedMetrics() implements SheetLayout.Metrics {
    @Override
    public int width(String text, boolean bold) {
      return (int)
          (FONT_SIZE
              * (bold ? 1.12 : 1)
              * text.chars()
                  .mapToDouble(c ->
                      " .,:·()[]ilt".indexOf(c) >= 0
                          ? 0.36
                          : "+−=≤≥×mw".indexOf(c) >= 0 ? 0.85 : 0.63)
                  .sum());
    }

    @Override
    public int lineHeight() {
      return FONT_SIZE * 5 / 4;
    }
  }

  private SheetSvg() {}

  public static String of(MathSheet sheet) {
    SheetLayout layout = new SheetLayout(sheet, new EstimatedMetrics(), WIDTH, PLOT_HEIGHT);
    SvgElement picture = SvgElement.picture(layout.width(), layout.height(), FONT_SIZE);
    layout.shapes().forEach(shape -> draw(shape, picture));
    return picture.toXml();
  }

  private static void draw(SheetLayout.Shape shape, SvgElement picture) {
    switch (shape) {
      case SheetLayout.Label label ->
          picture
              .text(label.x(), label.y() + FONT_SIZE, label.text())
              .set("fill", Palette.hex(label.ink().onPaper()))
              .set("font-weight", label.bold() ? "bold" : "normal");
      case SheetLayout.Box box ->
          picture
              .rectangle(box.x(), box.y(), box.width(), box.height())
              .set("fill", Palette.hex(box.ink().onPaper()));
      case SheetLayout.Stroke line ->
          picture
              .path("M", line.x1(), line.y1(), "L", line.x2(), line.y2())
              .set("stroke", Palette.hex(line.ink().onPaper()))
              .set("stroke-width", line.thickness());
    }
  }
}
