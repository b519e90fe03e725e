package org.packwright.pricing.table;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.packwright.pricing.core.Knapsack;
import org.packwright.pricing.core.NodeItems;

/**
 * Dantzig's bound: fill the room by falling density, and take a fraction of the first class that
 * does not fit. Its memory grows with the items alone.
 */
public final class FractionalBound extends CompletionTable {
  /** Covers the rounding of densities to doubles. */
  private static final double MARGIN = 0x1p-49;

  private long[] capacities = {};
  private double[] weightBefore = {};
  private long[] valueBefore = {};
  private int earning;

  @Override
  public Knapsack fill(Knapsack unordered) {
    NodeItems node = unordered.node;
    Knapsack knapsack = unordered.byDensity();
    capacities = node.capacity;
    values = knapsack.values;
    weights = IntStream.of(knapsack.items).mapToLong(item -> node.weight[item]).toArray();
    earning = (int) LongStream.of(values).filter(value -> value > 0).count();
    weightBefore = new double[earning + 1];
    valueBefore = new long[earning + 1];
    for (int k = 0; k < earning; k++) {
      // Rounded down, which only ever lets more into the bound.
      double weight = (double) weights[k] * knapsack.copies[k];
      double sum = weightBefore[k] + weight;
      weightBefore[k + 1] = sum < 0x1p53 ? sum : Math.max(weightBefore[k], sum * (1 - MARGIN));
      valueBefore[k + 1] = valueBefore[k] + values[k] * knapsack.copies[k];
    }
    return knapsack;
  }

  @Override
  public long start(int binType) {
    return capacities[binType];
  }

  @Override
  public long best(int from, long room) {
    if (from >= earning) {
      return 0;
    }
    double reach = weightBefore[from] + room;
    reach = reach < 0x1p53 ? reach : reach * (1 + MARGIN);
    int low = from;
    int high = earning;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (weightBefore[middle] <= reach) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    long whole = valueBefore[low] - valueBefore[from];
    return low == earning
        ? whole
        : whole
            + (long)
                ((reach - weightBefore[low]) * ((double) values[low] / weights[low]) * (1 + MARGIN)
                    + whole * MARGIN)
            + 1;
  }

  @Override
  public boolean prefersMoreCopies(int position) {
    return values[position] > 0;
  }

  @Override
  public boolean servesSeveralTypes() {
    return true;
  }
}
