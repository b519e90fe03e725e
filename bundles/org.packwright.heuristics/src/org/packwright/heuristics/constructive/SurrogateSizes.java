package org.packwright.heuristics.constructive;

import java.util.Arrays;
import org.packwright.api.model.BinType;
import org.packwright.api.model.PatternProblem;

/** Makes sizes and capacities comparable: one number for all resources, each by its scarcity. */
final class SurrogateSizes {
  private final double[] factors;

  SurrogateSizes(PatternProblem problem) {
    factors = new double[problem.dimensions()];
    for (BinType type : problem.binTypes()) {
      Arrays.setAll(factors, d -> Math.max(factors[d], (double) type.capacity()[d]));
    }
    // A single resource is left as it is, so that equal ratios stay equal.
    Arrays.setAll(factors, d -> factors.length == 1 ? 1 : 1 / Math.max(1, factors[d]));
  }

  double of(long[] amounts) {
    double weight = 0;
    for (int d = 0; d < factors.length; d++) {
      weight += factors[d] * amounts[d];
    }
    return weight;
  }

  /** How many copies of a size fit into some room, up to a limit. */
  static int copiesWithin(long[] size, long[] room, long limit) {
    long copies = Math.min(limit, Integer.MAX_VALUE);
    for (int d = 0; d < size.length; d++) {
      if (size[d] > room[d]) {
        return 0;
      }
      copies = size[d] == 0 || copies == 1 ? copies : Math.min(copies, room[d] / size[d]);
    }
    return (int) copies;
  }

  /** The room that is left once copies are put in. */
  static long[] less(long[] room, long[] size, long copies) {
    long[] left = new long[room.length];
    for (int d = 0; d < left.length; d++) {
      left[d] = room[d] - copies * size[d];
    }
    return left;
  }
}
