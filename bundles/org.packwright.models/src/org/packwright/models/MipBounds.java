package org.packwright.models;

import org.packwright.api.lp.MipResult;

/** Turns a MIP solver's floating-point bound into a whole number that allows for its tolerances. */
final class MipBounds {
  private static final double SEARCH_ERROR = 1e-6;
  private static final double COMPARISON_ERROR = 1e-9;

  private MipBounds() {}

  /** Whether solvers still distinguish objective values of this size that are half a unit apart. */
  static boolean tellsApart(long value) {
    return Math.abs((double) value) * COMPARISON_ERROR < 0.5;
  }

  /** The bound plus a constant, or {@code Long.MIN_VALUE} if there is none. */
  static long rounded(MipResult result, long constant) {
    double bound = result.bound();
    if (!Double.isFinite(bound)) {
      return Long.MIN_VALUE;
    }
    double error =
        SEARCH_ERROR + Math.abs(bound) * (result.complete() ? COMPARISON_ERROR : SEARCH_ERROR);
    return (long) Math.ceil(bound - error) + constant;
  }
}
