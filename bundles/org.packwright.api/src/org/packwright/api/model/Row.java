package org.packwright.api.model;

/**
 * A side row of the master problem: a measure stays within bounds. Cuts and branchings on totals
 * are rows. The bounds are on the whole packing, fixed bins included.
 */
public record Row(Measure measure, long lower, long upper) implements Decision {
  /** No lower bound. */
  public static final long NO_LOWER = Long.MIN_VALUE;

  /** No upper bound. */
  public static final long NO_UPPER = Long.MAX_VALUE;

  /** The row {@code measure ≤ upper}. */
  public static Row atMost(Measure measure, long upper) {
    return new Row(measure, NO_LOWER, upper);
  }

  /** The row {@code measure ≥ lower}. */
  public static Row atLeast(Measure measure, long lower) {
    return new Row(measure, lower, NO_UPPER);
  }

  @Override
  public String describe(PatternProblem problem) {
    return rangeInWords(measure.name(), lower, upper);
  }

  static String rangeInWords(String name, long lower, long upper) {
    if (lower == upper) {
      return name + " = " + lower;
    }
    if (lower == NO_LOWER) {
      return name + " ≤ " + upper;
    }
    return upper == NO_UPPER ? name + " ≥ " + lower : lower + " ≤ " + name + " ≤ " + upper;
  }
}
