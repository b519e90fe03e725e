package org.packwright.labelling.knapsack;

import java.util.Arrays;

/** A completion table over one weighted sum of the resources, with sizes rounded down. */
public final class FoldedTable extends CompletionTable {
  private static final int FEWEST_UNITS = 128;
  private static final int MOST_UNITS = 4096;
  private static final int UNITS_PER_COPY = 64;
  private static final int MOST_CELLS = 4_000_000;

  @Override
  int layOut(Knapsack knapsack, double[] weights, int[] steps) {
    double[] shares = new double[steps.length];
    Arrays.setAll(shares, k -> knapsack.share(k, weights));
    // Each copy in a bin is off by up to a unit, so bins of many copies need more units.
    double copiesInBin = 1 / Arrays.stream(shares).average().orElse(1);
    double wanted = Math.clamp(2 * UNITS_PER_COPY * copiesInBin, FEWEST_UNITS, MOST_UNITS);
    int units = Integer.highestOneBit(Math.clamp(MOST_CELLS / (steps.length + 1), 1, (int) wanted));
    // Rounding errors in the shares add up to far less than a unit, so whole steps cannot overrun.
    Arrays.setAll(steps, k -> (int) (shares[k] * units));
    return units + 1;
  }

  @Override
  void add(long[] row, Knapsack knapsack, int position, int copies) {
    int step = step(position) * copies;
    raise(row, step, emptyBin(), step, Math.multiplyExact(knapsack.values[position], copies));
  }
}
