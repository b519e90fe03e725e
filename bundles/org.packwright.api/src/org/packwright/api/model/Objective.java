package org.packwright.api.model;

import java.math.BigDecimal;

/**
 * One stage of a lexicographic objective: a measure to minimise. Components work with the measure's
 * integers; users see {@code unit × value + offset}.
 *
 * @param unit positive
 */
public record Objective(Measure measure, BigDecimal unit, BigDecimal offset) {
  /** An objective whose users see the measure as it is. */
  public static Objective of(Measure measure) {
    return new Objective(measure, BigDecimal.ONE, BigDecimal.ZERO);
  }

  /** A value of the measure as users see it. */
  public BigDecimal shown(long value) {
    BigDecimal shown = unit.multiply(BigDecimal.valueOf(value)).add(offset).stripTrailingZeros();
    return shown.scale() < 0 ? shown.setScale(0) : shown;
  }

  /** An LP value as users see it. */
  public double shown(double value) {
    return unit.doubleValue() * value + offset.doubleValue();
  }
}
