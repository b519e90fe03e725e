package org.packwright.bench;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.packwright.io.Palette;
import org.packwright.io.SvgElement;

/**
 * Dolan and Moré's performance profiles: the share of problems that a pipeline solves within a
 * factor of the fastest one's time.
 */
final class Profile {
  record Point(double factor, double share) {}

  private static final int WIDTH = 640;
  private static final int HEIGHT = 300;
  private static final int MARGIN = 50;
  private static final int LEGEND_LINE = 20;
  private static final List<String> DASHES = List.of("none", "8 4", "2 3");

  /** The corners of each pipeline's step function. */
  final Map<String, List<Point>> curves = new LinkedHashMap<>();

  private final double doublings;

  Profile(List<Outcome> outcomes) {
    Map<List<Object>, Double> fastest = new HashMap<>();
    outcomes.forEach(run -> fastest.merge(run.trial().block(), secondsOf(run), Math::min));
    Summary.grouped(outcomes, Trial::contender)
        .forEach((contender, runs) -> {
          double[] factors =
              runs.stream()
                  .filter(Outcome::solved)
                  .mapToDouble(
                      run -> secondsOf(run) / fastest.getOrDefault(run.trial().block(), 0.0))
                  .sorted()
                  .toArray();
          curves.put(
              contender,
              IntStream.range(0, factors.length)
                  .filter(k -> k == factors.length - 1 || factors[k] < factors[k + 1])
                  .mapToObj(k -> new Point(factors[k], (k + 1.0) / runs.size()))
                  .toList());
        });
    doublings =
        Math.floor(
                Math.log(
                        curves.values().stream()
                            .flatMap(List::stream)
                            .mapToDouble(Point::factor)
                            .max()
                            .orElse(1))
                    / Math.log(2))
            + 1;
  }

  private static double secondsOf(Outcome run) {
    return run.solved()
        ? Math.max(Summary.LEAST_SECONDS, run.result().seconds())
        : Double.POSITIVE_INFINITY;
  }

  double largestFactor() {
    return Math.pow(2, doublings);
  }

  String svg() {
    int legendTop = HEIGHT + MARGIN + 25;
    SvgElement svg =
        SvgElement.picture(WIDTH + 2 * MARGIN, legendTop + LEGEND_LINE * curves.size(), 12);
    drawAxes(svg);
    int index = 0;
    for (var curve : curves.entrySet()) {
      String steps =
          curve.getValue().stream()
              .map(point -> SvgElement.words("H", x(point.factor), "V", y(point.share)))
              .collect(Collectors.joining(" "));
      int legend = legendTop + LEGEND_LINE * index;
      svg.path("M", MARGIN, y(0), steps, "H", MARGIN + WIDTH, "M", MARGIN, legend, "h 36")
          .set("fill", "none")
          .set("stroke", Palette.hex(Palette.item(index)))
          .set("stroke-width", 2.5)
          .set("stroke-dasharray", DASHES.get(index % DASHES.size()));
      svg.text(MARGIN + 44, legend + 4, curve.getKey());
      index++;
    }
    return svg.toXml();
  }

  private void drawAxes(SvgElement svg) {
    for (int percent = 0; percent <= 100; percent += 25) {
      double y = y(percent / 100.0);
      svg.path("M", MARGIN, y, "h", WIDTH).set("stroke", "#ddd");
      svg.text(MARGIN - 6, y + 4, percent + "%").set("text-anchor", "end");
    }
    for (int power = 0; power <= doublings; power += 1 + (int) doublings / 12) {
      double x = x(Math.pow(2, power));
      svg.path("M", x, y(0), "V", y(1)).set("stroke", "#ddd");
      svg.text(x, y(0) + 16, Long.toString(1L << power)).set("text-anchor", "middle");
    }
    svg.text(MARGIN + WIDTH / 2.0, y(0) + 36, "time, as a multiple of the fastest pipeline's")
        .set("text-anchor", "middle");
  }

  private double x(double factor) {
    return MARGIN + WIDTH * Math.log(factor) / Math.log(2) / doublings;
  }

  private static double y(double share) {
    return 10 + HEIGHT * (1 - share);
  }
}
