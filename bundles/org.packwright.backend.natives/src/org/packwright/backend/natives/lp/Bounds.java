package org.packwright.backend.natives.lp;

import java.util.Arrays;
import org.packwright.api.lp.Basis;

/** The bounds of all rows, or of all columns. */
public final class Bounds {
  private double[] lower = {};
  private double[] upper = {};

  /** The number of rows or columns. */
  public int size() {
    return lower.length;
  }

  /** One lower bound. */
  public double lower(int index) {
    return lower[index];
  }

  /** One upper bound. */
  public double upper(int index) {
    return upper[index];
  }

  /** Appends the bounds of a batch. */
  public void add(Batch batch) {
    lower = joined(lower, batch.lower());
    upper = joined(upper, batch.upper());
  }

  /** Changes one pair of bounds. */
  public void set(int index, double least, double most) {
    lower[index] = least;
    upper[index] = most;
  }

  /** Deletes at ascending indices. */
  public void delete(int[] indices) {
    lower = without(lower, indices);
    upper = without(upper, indices);
  }

  boolean anyCrossed() {
    for (int i = 0; i < lower.length; i++) {
      if (lower[i] > upper[i]) {
        return true;
      }
    }
    return false;
  }

  /** The status outside the basis that is nearest to a wanted one and names a bound that exists. */
  Basis.Status resting(int index, Basis.Status wanted) {
    boolean atUpper = wanted == Basis.Status.AT_UPPER || Double.isInfinite(lower[index]);
    return atUpper && Double.isFinite(upper[index]) ? Basis.Status.AT_UPPER : Basis.Status.AT_LOWER;
  }

  static double[] joined(double[] first, double[] second) {
    double[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  static double[] without(double[] values, int[] indices) {
    double[] kept = new double[values.length - indices.length];
    int from = 0;
    for (int k = 0; k < indices.length; k++) {
      if (indices[k] < from || indices[k] >= values.length) {
        throw new IllegalArgumentException(
            "indices must ascend and lie below " + values.length + ": " + Arrays.toString(indices));
      }
      System.arraycopy(values, from, kept, from - k, indices[k] - from);
      from = indices[k] + 1;
    }
    System.arraycopy(values, from, kept, from - indices.length, values.length - from);
    return kept;
  }
}
