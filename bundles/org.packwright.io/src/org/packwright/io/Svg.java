package org.packwright.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.packwright.api.variant.Drawing;

/** Paints a {@link Drawing} as SVG: all panels at one scale, flowing across a page. */
public final class Svg {
  /** About that of A4 and Letter within their margins, so that text prints at its size. */
  private static final double PAGE_WIDTH = 760;

  private static final double TALLEST_PANEL = 220;
  private static final double GAP = 14;
  private static final double LINE = 18;
  private static final double FONT = 12;
  private static final double LETTER = 0.6 * FONT;
  private static final double SMALLEST_FONT = 6;

  private final SvgElement body = new SvgElement("g");
  private double left;
  private double top;
  private double bottom;

  private Svg() {}

  /** One picture of the whole drawing, for a file of its own or for use inside HTML. */
  public static String of(Drawing drawing) {
    Svg svg = new Svg();
    svg.paint(drawing);
    return svg.finish();
  }

  /** The drawings of results, each under its headline and at its own scale. */
  static String of(List<Solved> results) {
    Svg svg = new Svg();
    for (Solved solved : results) {
      svg.reserve(PAGE_WIDTH, LINE + GAP / 2);
      svg.body.text(0, svg.top + FONT, shortened(solved.headline())).set("font-weight", "bold");
      svg.newRow();
      svg.paint(solved.drawing());
    }
    return svg.finish();
  }

  private void paint(Drawing drawing) {
    double scale = scale(drawing);
    legend(drawing.legend());
    drawing.panels().forEach(panel -> panel(panel, scale));
    newRow();
  }

  /** The drawing as a picture for each row of panels, so that pages can break between them. */
  public static List<String> strips(Drawing drawing) {
    List<String> strips = new ArrayList<>();
    double scale = scale(drawing);
    Svg svg = new Svg();
    svg.legend(drawing.legend());
    for (Drawing.Panel panel : drawing.panels()) {
      if (!svg.fits(room(panel, scale))) {
        strips.add(svg.finish());
        svg = new Svg();
      }
      svg.panel(panel, scale);
    }
    strips.add(svg.finish());
    return strips;
  }

  /** A picture for each panel, without its caption, all at one scale. */
  static List<String> panels(Drawing drawing) {
    double scale = scale(drawing);
    List<String> pictures = new ArrayList<>();
    for (Drawing.Panel panel : drawing.panels()) {
      Svg svg = new Svg();
      svg.top = -LINE - GAP / 2 + 1;
      svg.bottom = panel.height() * scale - GAP / 2 + 2;
      panel.rectangles().forEach(rectangle -> svg.rectangle(rectangle, scale));
      pictures.add(svg.finish());
    }
    return pictures;
  }

  private static double scale(Drawing drawing) {
    double scale = Double.POSITIVE_INFINITY;
    for (Drawing.Panel panel : drawing.panels()) {
      scale = Math.min(scale, Math.min(PAGE_WIDTH / panel.width(), TALLEST_PANEL / panel.height()));
    }
    return Double.isFinite(scale) ? scale : 1;
  }

  private static double room(Drawing.Panel panel, double scale) {
    return Math.min(PAGE_WIDTH, Math.max(panel.width() * scale, panel.caption().length() * LETTER));
  }

  private boolean fits(double width) {
    return left == 0 || left + width <= PAGE_WIDTH;
  }

  private void reserve(double width, double height) {
    if (!fits(width)) {
      newRow();
    }
    bottom = Math.max(bottom, top + height);
  }

  private void newRow() {
    left = 0;
    top = bottom;
  }

  private void legend(Map<Integer, String> legend) {
    new TreeMap<>(legend)
        .forEach((colour, meaning) -> {
          double width = LINE + meaning.length() * LETTER;
          reserve(width, LINE + GAP / 2);
          box(left, top + 2, FONT, FONT, Palette.item(colour), "");
          body.text(left + LINE, top + FONT, meaning);
          left += width + GAP;
        });
    newRow();
  }

  private void panel(Drawing.Panel panel, double scale) {
    double width = room(panel, scale);
    reserve(width, LINE + panel.height() * scale + GAP);
    body.text(left, top + FONT, shortened(panel.caption()));
    panel.rectangles().forEach(rectangle -> rectangle(rectangle, scale));
    left += width + GAP;
  }

  private static String shortened(String caption) {
    int most = (int) (PAGE_WIDTH / LETTER);
    return caption.length() <= most ? caption : caption.substring(0, most - 1) + "…";
  }

  private void rectangle(Drawing.Rectangle shape, double scale) {
    int fill =
        switch (shape.style()) {
          case CONTAINER -> Palette.CONTAINER;
          case WASTE -> Palette.WASTE;
          case ITEM -> Palette.item(shape.colour());
        };
    double x = left + shape.x() * scale;
    double y = top + LINE + shape.y() * scale;
    double width = shape.width() * scale;
    double height = shape.height() * scale;
    box(x, y, width, height, fill, shape.tooltip());
    if (!shape.label().isEmpty()) {
      label(shape, x + width / 2, y + height / 2, width, height, Palette.textOn(fill));
    }
  }

  /** The tooltip if it says more and fits; else the label, smaller or upright if need be. */
  private void label(
      Drawing.Rectangle shape, double x, double y, double width, double height, int colour) {
    boolean saysMore =
        shape.tooltip().endsWith("(" + shape.label() + ")")
            && fontFor(shape.tooltip(), width, height) == FONT;
    String content = saysMore ? shape.tooltip() : shape.label();
    double level = fontFor(content, width, height);
    double font = Math.max(level, fontFor(content, height, width));
    if (font >= SMALLEST_FONT) {
      SvgElement text =
          body.text(x, y + font / 3, content)
              .set("text-anchor", "middle")
              .set("pointer-events", "none")
              .set("fill", Palette.hex(colour));
      if (font < FONT) {
        text.set("font-size", font);
      }
      if (font > level) {
        text.set("transform", "rotate(" + SvgElement.words(-90, x, y) + ")");
      }
    }
  }

  /** The largest font, up to the usual one, in which a text fits into a box. */
  private static double fontFor(String text, double along, double across) {
    return Math.min(Math.min(FONT, across), (along - 2) / (text.length() * LETTER) * FONT);
  }

  private void box(double x, double y, double width, double height, int fill, String tooltip) {
    body.rectangle(x, y, width, height)
        .set("fill", Palette.hex(fill))
        .set("stroke", Palette.hex(Palette.INK))
        .tooltip(tooltip);
  }

  private String finish() {
    SvgElement picture = SvgElement.picture(PAGE_WIDTH + GAP, bottom + GAP / 2, FONT);
    picture
        .add(body)
        .set("stroke-width", 0.6)
        .set("transform", "translate(" + SvgElement.words(GAP / 2, GAP / 2) + ")");
    return picture.toXml();
  }
}
