package org.packwright.labelling.knapsack;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Weights that fold all resources into one. Any weights give a valid bound; these are moved towards
 * the resources that the folded knapsack's greedy solution overfills, and carry over between
 * rounds.
 */
public final class ResourceWeights {
  private static final int STEPS = 8;
  private static final double LEAST_WEIGHT = 1e-3;

  private final Map<Integer, double[]> byBinType = new HashMap<>();

  /** Weights for a knapsack, adding up to 1. */
  public double[] of(Knapsack knapsack) {
    int resources = knapsack.capacity.length;
    double[] even = new double[resources];
    Arrays.fill(even, 1.0 / resources);
    double[] best = byBinType.getOrDefault(knapsack.binType, even);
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
    byBinType.put(knapsack.binType, best);
    return best;
  }

  private static double fillGreedily(Knapsack knapsack, double[] weights, double[] used) {
    double[] shares = new double[knapsack.size()];
    double[] ratios = new double[knapsack.size()];
    for (int k = 0; k < shares.length; k++) {
      shares[k] = knapsack.share(k, weights) + 1e-12;
      ratios[k] = knapsack.values[k] / shares[k];
    }
    double room = 1;
    double value = 0;
    for (int k : Ranking.descending(ratios)) {
      if (room <= 0 || knapsack.values[k] <= 0) {
        break;
      }
      double taken = Math.min(knapsack.copies[k], room / shares[k]);
      room = taken < knapsack.copies[k] ? 0 : room - taken * shares[k];
      value += taken * knapsack.values[k];
      for (int d = 0; d < used.length; d++) {
        used[d] += taken * knapsack.share(k, d);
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
}
