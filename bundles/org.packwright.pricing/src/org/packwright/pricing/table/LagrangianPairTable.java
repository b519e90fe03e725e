package org.packwright.pricing.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.packwright.pricing.core.Knapsack;

/**
 * A table over all loads of two resources, in which the other resources are not limited but have a
 * price. Any prices give a valid bound. It sees how whole items fit into the two, which a weighted
 * sum of the resources cannot.
 */
final class LagrangianPairTable {
  private static final int MOST_CELLS = 4_000_000;
  private static final int BISECTIONS = 9;

  private final RowPool pool = new RowPool();
  private final int across;
  private final int down;
  private long acrossUnit;
  private long downUnit;
  private int width;
  private long[] prices = {};
  private long[][] rows = {};

  LagrangianPairTable(int across, int down) {
    this.across = across;
    this.down = down;
  }

  /**
   * Fills the table, unless it would be too large. The prices follow the given weights of the
   * resources, at the level that bounds the empty bin best.
   */
  boolean fill(Knapsack knapsack, double[] allWeights) {
    double[] weights = allWeights.clone();
    weights[across] = 0;
    weights[down] = 0;
    double sum = Arrays.stream(weights).sum();
    Arrays.setAll(weights, d -> weights[d] == 0 ? 0 : weights[d] / sum);
    long[] capacity = knapsack.capacity();
    acrossUnit = TwoResourceTable.unit(knapsack.node.problem, knapsack.types[0], across);
    downUnit = TwoResourceTable.unit(knapsack.node.problem, knapsack.types[0], down);
    width = (int) (capacity[across] / acrossUnit) + 1;
    if ((capacity[down] / downUnit + 1.0)
            * (capacity[across] / acrossUnit + 1)
            * (knapsack.size() + 1)
        > MOST_CELLS) {
      return false;
    }
    double low = 0;
    double high = fillAt(knapsack, weights, 0);
    for (int step = 0; step < BISECTIONS && (step > 0 || overfills(knapsack, weights)); step++) {
      double level = (low + high) / 2;
      fillAt(knapsack, weights, level);
      if (overfills(knapsack, weights)) {
        low = level;
      } else {
        high = level;
      }
    }
    return true;
  }

  /** At least the most that a position and the later ones can earn in so much room. */
  long best(int from, long[] room) {
    return rows[from][cellOf(room)] + worth(room);
  }

  private long fillAt(Knapsack knapsack, double[] weights, double level) {
    long[] capacity = knapsack.capacity();
    prices = new long[capacity.length];
    Arrays.setAll(prices, d -> (long) (level * weights[d] / Math.max(1, capacity[d])));
    int cells = cellOf(capacity) + 1;
    pool.reset(cells);
    rows = new long[knapsack.size() + 1][];
    rows[knapsack.size()] = pool.next();
    Arrays.fill(rows[knapsack.size()], 0);
    for (int k = knapsack.size() - 1; k >= 0; k--) {
      rows[k] = rows[k + 1];
      long gain = knapsack.values[k] - worth(knapsack.sizes[k]);
      if (gain > 0) {
        rows[k] = pool.next();
        System.arraycopy(rows[k + 1], 0, rows[k], 0, cells);
        for (int piece : TableRow.pieces(knapsack.copies[k])) {
          pool.raiseGrid(
              rows[k], rows[k], width, cells, piece * cellOf(knapsack.sizes[k]), piece * gain);
        }
      }
    }
    return best(0, capacity);
  }

  /** Whether the table's best filling takes more of the priced resources than the bin has. */
  private boolean overfills(Knapsack knapsack, double[] weights) {
    long[] capacity = knapsack.capacity();
    double[] room = Arrays.stream(capacity).asDoubleStream().toArray();
    int cell = cellOf(capacity);
    for (int k = 0; k < knapsack.size(); k++) {
      long[] size = knapsack.sizes[k];
      for (long due = rows[k][cell]; due != rows[k + 1][cell]; cell -= cellOf(size)) {
        due -= knapsack.values[k] - worth(size);
        Arrays.setAll(room, d -> room[d] - size[d]);
      }
    }
    return IntStream.range(0, room.length)
            .mapToDouble(d -> weights[d] * room[d] / Math.max(1, capacity[d]))
            .sum()
        < 0;
  }

  private long worth(long[] amounts) {
    long worth = 0;
    for (int d = 0; d < prices.length; d++) {
      worth += prices[d] * amounts[d];
    }
    return worth;
  }

  private int cellOf(long[] amounts) {
    return (int) (amounts[down] / downUnit * width + amounts[across] / acrossUnit);
  }
}
