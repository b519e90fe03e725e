package org.packwright.api.lp;

/** A constraint {@code lower ≤ Σ coefficient × variable ≤ upper}; no column is named twice. */
public record LpRow(double lower, double upper, int[] columns, double[] coefficients) {
  /** A row whose coefficients come with columns added later. */
  public static LpRow empty(double lower, double upper) {
    return new LpRow(lower, upper, new int[0], new double[0]);
  }
}
