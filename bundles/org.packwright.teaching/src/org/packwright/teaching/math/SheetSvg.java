package org.packwright.teaching.math;

import java.util.Locale;
import java.util.stream.Collectors;
import org.packwright.io.Markup;
import org.packwright.io.Palette;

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
    return layout.shapes().stream()
        .map(SheetSvg::element)
        .collect(
            Collectors.joining(
                "\n",
                format(
                    "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\" viewBox=\"0 0 %1$d %2$d\" font-family=\"sans-serif\" font-size=\"%3$d\">\n"
                        + "<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n",
                    layout.width(), layout.height(), FONT_SIZE),
                "\n</svg>\n"));
  }

  private static String element(SheetLayout.Shape shape) {
    return switch (shape) {
      case SheetLayout.Label label ->
          format(
              "<text x=\"%d\" y=\"%d\" fill=\"%s\"%s>%s</text>",
              label.x(),
              label.y() + FONT_SIZE,
              Palette.hex(label.ink().onPaper()),
              label.bold() ? " font-weight=\"bold\"" : "",
              Markup.escape(label.text()));
      case SheetLayout.Box box ->
          format(
              "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\"/>",
              box.x(), box.y(), box.width(), box.height(), Palette.hex(box.ink().onPaper()));
      case SheetLayout.Stroke line ->
          format(
              "<path d=\"M%d %dL%d %d\" stroke=\"%s\" stroke-width=\"%d\"/>",
              line.x1(),
              line.y1(),
              line.x2(),
              line.y2(),
              Palette.hex(line.ink().onPaper()),
              line.thickness());
    };
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
