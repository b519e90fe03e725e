package org.packwright.labelling.knapsack;

import java.util.Arrays;

/** Sorts indices without boxing them. */
final class Ranking {
  private Ranking() {}

  /** The indices by falling key, to a float's precision; ties stay in order. */
  static int[] descending(double[] keys) {
    long[] tagged = new long[keys.length];
    for (int k = 0; k < keys.length; k++) {
      int bits = Float.floatToIntBits((float) -keys[k]);
      tagged[k] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | k;
    }
    Arrays.sort(tagged);
    int[] order = new int[keys.length];
    Arrays.setAll(order, k -> (int) tagged[k]);
    return order;
  }
}
