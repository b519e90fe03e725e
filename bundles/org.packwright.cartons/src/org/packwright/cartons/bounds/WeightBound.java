package org.packwright.cartons.bounds;

import java.util.List;
import java.util.stream.IntStream;

/** Turns weights of boxes, which add up to at most 1 in any carton, into a number of cartons. */
final class WeightBound {
  /** Far above the rounding errors of the weights, which sums and products of doubles have. */
  static final double MARGIN = 1e-9;

  private static final int MOST_STEPS = 200;

  private WeightBound() {}

  /** The weights are a one-dimensional packing problem; this is its bound by step functions. */
  static long cartons(double[] weights, int[] counts) {
    long bound = roundUp(total(weights, counts));
    for (int steps = 1; steps <= MOST_STEPS; steps++) {
      // Boxes that each exceed some of steps + 1 equal parts exceed at most `steps` together.
      long parts = 0;
      for (int box = 0; box < counts.length; box++) {
        parts += counts[box] * Math.max(0, roundUp(weights[box] * (steps + 1)) - 1);
      }
      bound = Math.max(bound, Math.ceilDiv(parts, steps));
    }
    return bound;
  }

  static double total(double[] weights, int[] counts) {
    double total = 0;
    for (int box = 0; box < counts.length; box++) {
      total += counts[box] == 0 ? 0 : counts[box] * weights[box];
    }
    return total;
  }

  static long roundUp(double value) {
    return (long) Math.ceil(value * (1 - MARGIN));
  }

  /** For each box its least weight in any shape; it is infinite where the box does not fit. */
  static double[] least(List<double[]> byShape) {
    return IntStream.range(0, byShape.getFirst().length)
        .mapToDouble(
            box -> byShape.stream().mapToDouble(weights -> weights[box]).min().orElseThrow())
        .toArray();
  }
}
