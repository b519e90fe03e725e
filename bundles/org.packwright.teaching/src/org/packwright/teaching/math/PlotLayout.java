package org.packwright.teaching.math;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.packwright.record.Figures;

/** Sets a plot's legend, axes and lines into a rectangle. */
final class PlotLayout {
  private static final int MOST_DOTS = 60;

  private final MathSheet.Plot plot;
  private final SheetLayout.Metrics metrics;
  private final List<SheetLayout.Shape> shapes;
  private final int skipped;
  private int left;
  private int top;
  private int right;
  private int bottom;

  PlotLayout(MathSheet.Plot plot, SheetLayout.Metrics metrics, List<SheetLayout.Shape> shapes) {
    this.plot = plot;
    this.metrics = metrics;
    this.shapes = shapes;
    skipped = Math.max(0, plot.roundsOutOfSight() - 1);
  }

  void set(int x1, int y1, int x2, int y2) {
    int line = metrics.lineHeight();
    top = y1 + 2 * line;
    bottom = y2 - 2 * line - 8;
    right = x2 - line;
    double step = niceStep((plot.high() - plot.low()) * 2.5 * line / (bottom - top));
    int decimals = (int) Math.max(0, -Math.floor(Math.log10(step)));
    double[] ticks =
        LongStream.rangeClosed(
                (long) Math.ceil(plot.low() / step), (long) Math.floor(plot.high() / step))
            .mapToDouble(k -> k * step)
            .toArray();
    left =
        x1
            + 8
            + DoubleStream.of(ticks)
                .mapToInt(tick -> metrics.width(Figures.of(tick, decimals), false))
                .max()
                .orElse(0);
    for (double tick : ticks) {
      String text = Figures.of(tick, decimals);
      shapes.add(new SheetLayout.Stroke(left, y(tick), right, y(tick), 1, MathSheet.Ink.RULE));
      label(text, left - 6 - metrics.width(text, false), y(tick) - line / 2);
    }
    int every =
        (int)
            Math.max(
                1, niceStep((plot.rounds() - skipped) * 3.0 * line / Math.max(1, right - left)));
    for (int round = (skipped / every + 1) * every; round <= plot.rounds(); round += every) {
      centred(Integer.toString(round), x(round), bottom + 4);
    }
    centred("pricing round", (left + right) / 2, bottom + line + 6);
    shapes.add(new SheetLayout.Stroke(left, top, left, bottom, 1, MathSheet.Ink.MUTED));
    shapes.add(new SheetLayout.Stroke(left, bottom, right, bottom, 1, MathSheet.Ink.MUTED));
    if (plot.marked() > skipped) {
      shapes.add(
          new SheetLayout.Stroke(
              x(plot.marked()), top, x(plot.marked()), bottom, 1, MathSheet.Ink.TEXT));
    }
    int key = left;
    for (MathSheet.Series series : plot.series()) {
      shapes.add(
          new SheetLayout.Stroke(key, y1 + line / 2, key + line, y1 + line / 2, 3, series.ink()));
      label(series.name(), key + line + 6, y1);
      key += 2 * line + 6 + metrics.width(series.name(), false);
      draw(series);
    }
  }

  private void draw(MathSheet.Series series) {
    double[] values = series.values();
    int previous = -1;
    for (int k = skipped; k < values.length; k++) {
      if (Double.isFinite(values[k])) {
        if (previous >= 0) {
          clipped(previous + 1, values[previous], k + 1, values[k], series.ink());
        }
        if (values.length <= MOST_DOTS && values[k] >= plot.low() && values[k] <= plot.high()) {
          shapes.add(new SheetLayout.Box(x(k + 1) - 3, y(values[k]) - 3, 6, 6, series.ink()));
        }
        previous = k;
      }
    }
  }

  private void clipped(int fromRound, double from, int toRound, double to, MathSheet.Ink ink) {
    if (Math.min(from, to) <= plot.high() && Math.max(from, to) >= plot.low()) {
      double start = Math.clamp(from, plot.low(), plot.high());
      double end = Math.clamp(to, plot.low(), plot.high());
      double roundsPerUnit = from == to ? 0 : (toRound - fromRound) / (to - from);
      shapes.add(
          new SheetLayout.Stroke(
              x(fromRound + (start - from) * roundsPerUnit),
              y(start),
              x(toRound + (end - to) * roundsPerUnit),
              y(end),
              2,
              ink));
    }
  }

  /** The least of 1, 2 and 5 times a power of ten that is no smaller. */
  private static double niceStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power
        * DoubleStream.of(1, 2, 5).filter(factor -> factor * power >= least).findFirst().orElse(10);
  }

  private int x(double round) {
    return (int)
        Math.round(left + (right - left) * (round - skipped - 0.5) / (plot.rounds() - skipped));
  }

  private int y(double value) {
    return (int)
        Math.round(bottom - (bottom - top) * (value - plot.low()) / (plot.high() - plot.low()));
  }

  private void centred(String text, int x, int y) {
    label(text, x - metrics.width(text, false) / 2, y);
  }

  private void label(String text, int x, int y) {
    shapes.add(new SheetLayout.Label(x, y, text, false, MathSheet.Ink.MUTED));
  }
}
