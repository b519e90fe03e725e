package org.packwright.teaching.math;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.packwright.api.run.Event;
import org.packwright.api.solve.Node;

/** The LP value and the Lagrangian bound from round to round. */
public final class ConvergenceSheet {
  private static final int SHORTEST_TAIL = 6;

  private ConvergenceSheet() {}

  /** The plot, scaled to all its values or to the later half, where the two lines close in. */
  public static MathSheet of(NodeMoment moment, boolean tail) {
    String title = "Column generation at " + moment.nodeName();
    List<Event.PricingRound> rounds = moment.rounds();
    double[] values = rounds.stream().mapToDouble(Event.PricingRound::lpValue).toArray();
    double[] bounds = rounds.stream().mapToDouble(Event.PricingRound::lagrangianBound).toArray();
    DoubleSummaryStatistics range = range(values, bounds, 0);
    if (range.getCount() == 0) {
      return MathSheet.saying(title, "There is no priced round with an LP value to plot.");
    }
    // Degenerate rounds leave the end flat; then the tail reaches further back.
    for (int length = Math.max(SHORTEST_TAIL, values.length / 2);
        tail && length < values.length;
        length += 1 + length / 4) {
      DoubleSummaryStatistics end = range(values, bounds, values.length - length);
      if (end.getMax() - end.getMin() > Node.TOLERANCE) {
        range = end;
        break;
      }
    }
    double span = range.getMax() - range.getMin();
    double margin =
        span > Node.TOLERANCE ? span / 12 : Math.max(0.5, Math.abs(range.getMax()) / 100);
    return new MathSheet(
        title,
        List.of(
            new MathSheet.Plot(
                List.of(
                    new MathSheet.Series("LP value", MathSheet.Ink.LP, values),
                    new MathSheet.Series("Lagrangian bound", MathSheet.Ink.BOUND, bounds)),
                values.length,
                range.getMin() - margin,
                range.getMax() + margin,
                moment.selected().orElse(-1) + 1)));
  }

  private static DoubleSummaryStatistics range(double[] values, double[] bounds, int from) {
    return Stream.of(values, bounds)
        .flatMapToDouble(series -> Arrays.stream(series, from, series.length))
        .filter(Double::isFinite)
        .summaryStatistics();
  }
}
