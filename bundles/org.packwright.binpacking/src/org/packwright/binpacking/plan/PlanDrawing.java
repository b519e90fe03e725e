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

/** Draws each pattern as one bar for each dimension, with the size on every piece. */
final class PlanDrawing {
  /**
   * Copies of a piece too narrow for its label, at this share of the longest bar, are one block.
   */
  private static final double NARROWEST_SHARE = 1.0 / 64;

  private static final int MOST_LEGEND_ENTRIES = 24;

  private final Plan plan;
  private final double[] scale;
  private final double barHeight;
  private final double narrowest;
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
    barHeight = width / (largest.length == 1 ? 18 : 24);
    narrowest = width * NARROWEST_SHARE;
  }

  static Drawing of(Plan plan) {
    PlanDrawing drawing = new PlanDrawing(plan);
    List<Drawing.Panel> panels = CuttingPattern.of(plan).stream().map(drawing::panel).toList();
    Map<Integer, String> legend = new TreeMap<>();
    if (drawing.colours.size() <= MOST_LEGEND_ENTRIES) {
      drawing.colours.forEach((label, colour) -> legend.put(colour, label));
    }
    return new Drawing(panels, legend);
  }

  private Drawing.Panel panel(CuttingPattern pattern) {
    Plan.EqualBins run = pattern.first();
    List<Drawing.Rectangle> rectangles = new ArrayList<>();
    double width = barHeight;
    for (int d = 0; d < scale.length; d++) {
      width = Math.max(width, run.bin().capacity().get(d).doubleValue() * scale[d]);
      drawBar(pattern, d, rectangles);
    }
    String caption = pattern.count() + " × " + CuttingPlan.label(plan.order(), run.bin());
    return new Drawing.Panel(
        run.material().isEmpty() ? caption : run.material() + ": " + caption,
        width,
        barHeight * scale.length,
        rectangles);
  }

  private void drawBar(CuttingPattern pattern, int dimension, List<Drawing.Rectangle> rectangles) {
    Order.Bin bin = pattern.first().bin();
    double capacity = bin.capacity().get(dimension).doubleValue();
    double kerf = dimension == 0 ? plan.order().kerf().doubleValue() : 0;
    double trim = dimension == 0 ? bin.trim().doubleValue() : 0;
    rectangles.add(
        block(
            dimension,
            0,
            capacity,
            Drawing.Style.CONTAINER,
            0,
            "",
            CuttingPlan.label(plan.order(), bin)));
    double start = trim;
    for (CuttingPattern.Pieces pieces : pattern.pieces()) {
      BigDecimal size = pieces.size().get(dimension);
      String names = String.join(" / ", pieces.names().keySet());
      String piece = CuttingPattern.label(plan.order(), pieces.size(), Map.of(names, 1L));
      int colour = colours.computeIfAbsent(piece, _ -> colours.size());
      long together =
          (size.doubleValue() + kerf) * scale[dimension] < narrowest ? pieces.count() : 1;
      String label = CuttingPlan.times(together, written(size, dimension));
      double length = together * (size.doubleValue() + kerf) - kerf;
      for (long drawn = 0; drawn < pieces.count(); drawn += together) {
        rectangles.add(
            block(
                dimension,
                start,
                length,
                Drawing.Style.ITEM,
                colour,
                label,
                CuttingPlan.times(together, piece)));
        start += length + kerf;
      }
    }
    BigDecimal free = plan.free(pattern.first(), dimension);
    if (free.signum() > 0) {
      String amount = written(free, dimension);
      double length = free.doubleValue();
      rectangles.add(
          block(
              dimension,
              capacity - trim - length,
              length,
              Drawing.Style.WASTE,
              0,
              amount,
              amount + " left over"));
    }
  }

  private String written(BigDecimal amount, int dimension) {
    return dimension == 0 ? plan.order().notation().write(amount) : Order.plain(amount);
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
