package org.packwright.pricing.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.packwright.pricing.core.Knapsack;

/**
 * Weights that fold all resources into one. Any weights give a valid bound; these are moved towards
 * the resources that the folded knapsack's greedy solution overfills, and carry over between
 * rounds.
 */
final class ResourceWeights {
  private static final double TINY = 1e-12;
  private static final int STEPS = 8;
  private static final double LEAST_WEIGHT = 1e-3;

  private final Map<Integer, double[]> byBinType = new HashMap<>();

  /** Weights for a knapsack, adding up to 1. */
  double[] of(Knapsack knapsack) {
    int resources = knapsack.capacity().length;
    double[] even = new double[resources];
    Arrays.fill(even, 1.0 / resources);
    double[] best = byBinType.getOrDefault(knapsack.types[0], even);
    double[] weights = best;
    double lowest = Double.POSITIVE_INFINITY;
    for (int step = 0; step < STEPS && resources > 1; step++) {
      double[] used = new double[resources];
      double bound = fillGreedily(knapsack, weights, used);
      if (bound < lowest) {
        lowest = bound;
        best = weights;
      }
      weights = moved(weights, used, 1.0 / (1 + step));
    }
    byBinType.put(knapsack.types[0], best);
    return best;
  }

  private static double fillGreedily(Knapsack knapsack, double[] weights, double[] used) {
    double[] shares = shares(knapsack, weights);
    long[] capacity = knapsack.capacity();
    double room = 1;
    double value = 0;
    for (int k : byDensity(knapsack.values, shares)) {
      if (room <= 0 || knapsack.values[k] <= 0) {
        break;
      }
      double taken = Math.min(knapsack.copies[k], room / (shares[k] + TINY));
      room = taken < knapsack.copies[k] ? 0 : room - taken * shares[k];
      value += taken * knapsack.values[k];
      for (int d = 0; d < used.length; d++) {
        used[d] += taken * knapsack.sizes[k][d] / Math.max(1, capacity[d]);
      }
    }
    return value;
  }

  private static double[] moved(double[] weights, double[] used, double rate) {
    double[] moved = new double[weights.length];
    Arrays.setAll(
        moved, d -> Math.max(LEAST_WEIGHT, weights[d] * Math.exp(rate * Math.min(1, used[d] - 1))));
    double sum = Arrays.stream(moved).sum();
    Arrays.setAll(moved, d -> moved[d] / sum);
    return moved;
  }

  /** The part of the bin that a copy of each position takes, by weights that add up to 1. */
  static double[] shares(Knapsack knapsack, double[] weights) {
    long[] capacity = knapsack.capacity();
    double[] shares = new double[knapsack.size()];
    for (int k = 0; k < shares.length; k++) {
      for (int d = 0; d < weights.length; d++) {
        shares[k] += weights[d] * knapsack.sizes[k][d] / Math.max(1, capacity[d]);
      }
    }
    return shares;
  }

  /** A knapsack by falling value for weighted size. */
  static Knapsack byDensity(Knapsack knapsack, double[] weights) {
    return knapsack.select(byDensity(knapsack.values, shares(knapsack, weights)));
  }

  /** Sorts without boxing, to a float's precision; ties stay in order. */
  private static int[] byDensity(long[] values, double[] shares) {
    long[] tagged = new long[values.length];
    for (int k = 0; k < tagged.length; k++) {
      int bits = Float.floatToIntBits((float) (-values[k] / (shares[k] + TINY)));
      tagged[k] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | k;
    }
    Arrays.sort(tagged);
    return LongStream.of(tagged).mapToInt(tag -> (int) tag).toArray();
  }
}
