package org.packwright.binpacking.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.packwright.api.variant.Drawing;
import org.packwright.binpacking.order.Order;

/** Draws each run of equal bins as one bar for each dimension. */
final class PlanDrawing {
  /** More copies than this in one bin are drawn as a single block. */
  private static final int MOST_SEPARATE_COPIES = 100;

  private static final int MOST_LEGEND_ENTRIES = 24;

  private final Plan plan;
  private final double[] scale;
  private final double barHeight;
  private final Map<String, Integer> colours = new LinkedHashMap<>();

  private PlanDrawing(Plan plan) {
    this.plan = plan;
    double[] largest = new double[plan.order().dimensions()];
    for (Plan.EqualBins run : plan.runs()) {
      Arrays.setAll(largest, d -> Math.max(largest[d], run.bin().capacity().get(d).doubleValue()));
    }
    // Dimensions have unrelated units, so each is stretched to the length of the first.
    double width = largest[0] > 0 ? largest[0] : 1;
    scale = Arrays.stream(largest).map(capacity -> capacity > 0 ? width / capacity : 1).toArray();
    barHeight = width / (largest.length == 1 ? 16 : 24);
  }

  static Drawing of(Plan plan) {
    PlanDrawing drawing = new PlanDrawing(plan);
    List<Drawing.Panel> panels = plan.runs().stream().map(drawing::panel).toList();
    Map<Integer, String> legend = new TreeMap<>();
    if (drawing.colours.size() <= MOST_LEGEND_ENTRIES) {
      drawing.colours.forEach((label, colour) -> legend.put(colour, label));
    }
    return new Drawing(panels, legend);
  }

  private Drawing.Panel panel(Plan.EqualBins run) {
    List<Drawing.Rectangle> rectangles = new ArrayList<>();
    double width = barHeight;
    for (int d = 0; d < scale.length; d++) {
      width = Math.max(width, run.bin().capacity().get(d).doubleValue() * scale[d]);
      drawBar(run, d, rectangles);
    }
    return new Drawing.Panel(
        run.count() + " × " + CuttingPlan.label(run.bin()),
        width,
        barHeight * scale.length,
        rectangles);
  }

  private void drawBar(Plan.EqualBins run, int dimension, List<Drawing.Rectangle> rectangles) {
    double capacity = run.bin().capacity().get(dimension).doubleValue();
    double kerf = dimension == 0 ? plan.order().kerf().doubleValue() : 0;
    rectangles.add(
        block(
            dimension, 0, capacity, Drawing.Style.CONTAINER, 0, "", CuttingPlan.label(run.bin())));
    double start = 0;
    for (Plan.Piece piece : run.pieces()) {
      BigDecimal size = piece.shape().size().get(dimension);
      int colour = colours.computeIfAbsent(piece.label(), _ -> colours.size());
      long together = piece.count() > MOST_SEPARATE_COPIES ? piece.count() : 1;
      String times = together > 1 ? together + " × " : "";
      String label = times + (piece.item().named() ? piece.item().id() : Order.plain(size));
      double length = together * (size.doubleValue() + kerf) - kerf;
      for (long drawn = 0; drawn < piece.count(); drawn += together) {
        rectangles.add(
            block(
                dimension,
                start,
                length,
                Drawing.Style.ITEM,
                colour,
                label,
                times + piece.label()));
        start += length + kerf;
      }
    }
    BigDecimal free = plan.free(run, dimension);
    if (free.signum() > 0) {
      String amount = Order.plain(free);
      double length = free.doubleValue();
      rectangles.add(
          block(
              dimension,
              capacity - length,
              length,
              Drawing.Style.WASTE,
              0,
              amount,
              amount + " left over"));
    }
  }

  private Drawing.Rectangle block(
      int dimension,
      double start,
      double length,
      Drawing.Style style,
      int colour,
      String label,
      String tooltip) {
    return new Drawing.Rectangle(
        start * scale[dimension],
        dimension * barHeight,
        length * scale[dimension],
        barHeight,
        style,
        colour,
        label,
        tooltip);
  }
}
