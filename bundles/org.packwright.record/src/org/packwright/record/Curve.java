package org.packwright.record;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A value that changes in steps over a run's time. */
public final class Curve {
  /** From this time on, the value holds. */
  public record Point(double seconds, double value) {}

  private final List<Point> points = new ArrayList<>();

  void add(double seconds, BigDecimal value) {
    points.add(new Point(seconds, value.doubleValue()));
  }

  public List<Point> points() {
    return points;
  }

  /** The latest value, or NaN. */
  public double last() {
    return points.isEmpty() ? Double.NaN : points.getLast().value();
  }
}
