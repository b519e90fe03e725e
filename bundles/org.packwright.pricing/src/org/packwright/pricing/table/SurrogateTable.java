package org.packwright.pricing.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.packwright.pricing.core.Knapsack;

/** A table over one weighted sum of the resources, with sizes rounded down. A state is a cell. */
public final class SurrogateTable extends CompletionTable {
  private static final int FEWEST_UNITS = 128;
  private static final int MOST_UNITS = 4096;
  private static final int UNITS_PER_COPY = 64;
  private static final int PAIRED_RESOURCES = 3;
  private static final int MOST_CELLS = 4_000_000;

  private final ResourceWeights resourceWeights = new ResourceWeights();
  private final RowPool pool = new RowPool();
  private double[] multipliers = {};
  private long[][] rows = {};
  private final Map<List<Integer>, LagrangianPairTable> pairs = new HashMap<>();
  private LagrangianPairTable[] filledPairs = {};
  private int units;
  private boolean fine;

  @Override
  public Knapsack fill(Knapsack unordered) {
    double[] chosen = resourceWeights.of(unordered);
    fine = false;
    return fill(ResourceWeights.byDensity(unordered, chosen).withFavouredFirst(), chosen);
  }

  /** Fills the table for a knapsack in its given order; with one resource, exactly if it can. */
  public Knapsack fillInOrder(Knapsack knapsack) {
    fine = knapsack.capacity().length == 1;
    return fill(knapsack, resourceWeights.of(knapsack));
  }

  /** Fills the table for another one's knapsack, taken from its other end. */
  public Knapsack fillReversed(Knapsack knapsack, SurrogateTable forward) {
    fine = forward.fine;
    return fill(
        knapsack.select(
            IntStream.range(0, knapsack.size()).map(k -> knapsack.size() - 1 - k).toArray()),
        forward.multipliers);
  }

  private Knapsack fill(Knapsack knapsack, double[] chosen) {
    multipliers = chosen;
    filledPairs = new LagrangianPairTable[0];
    int size = knapsack.size();
    double[] shares = ResourceWeights.shares(knapsack, chosen);
    // Each copy in a bin is off by up to a unit, so bins of many copies need more units.
    double copiesInBin = 1 / Arrays.stream(shares).average().orElse(1);
    double wanted =
        fine ? MOST_UNITS : Math.clamp(2 * UNITS_PER_COPY * copiesInBin, FEWEST_UNITS, MOST_UNITS);
    units = Integer.highestOneBit(Math.clamp(MOST_CELLS / (size + 1), 1, (int) wanted));
    // Rounding errors in the shares add up to far less than a unit, so whole steps cannot overrun.
    weights = Arrays.stream(shares).mapToLong(share -> (long) (share * units)).toArray();
    if (fine && knapsack.capacity()[0] < MOST_CELLS / (size + 1)) {
      units = (int) knapsack.capacity()[0];
      Arrays.setAll(weights, k -> knapsack.sizes[k][0]);
    }
    values = knapsack.values;
    pool.reset(units + 1);
    rows = new long[size + 1][];
    rows[size] = pool.next();
    Arrays.fill(rows[size], 0);
    for (int k = size - 1; k >= 0; k--) {
      rows[k] = rows[k + 1];
      if (values[k] > 0) {
        rows[k] = pool.next();
        System.arraycopy(rows[k + 1], 0, rows[k], 0, units + 1);
        for (int piece : TableRow.pieces(knapsack.copies[k])) {
          int step = (int) weights[k] * piece;
          pool.raise(rows[k], rows[k], step, units + 1, step, values[k] * piece);
        }
      }
    }
    return knapsack;
  }

  @Override
  public long start(int binType) {
    return units;
  }

  @Override
  public long best(int from, long state) {
    return rows[from][(int) state];
  }

  /** Adds a table for each pair of the resources that weigh most. */
  @Override
  public void tighten(Knapsack filled) {
    int[] heaviest =
        IntStream.range(0, multipliers.length)
            .boxed()
            .sorted(Comparator.comparingDouble(d -> -multipliers[d]))
            .limit(PAIRED_RESOURCES)
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
    List<LagrangianPairTable> tables = new ArrayList<>();
    for (int first = 0; first < heaviest.length; first++) {
      for (int second = first + 1; second < heaviest.length; second++) {
        tables.add(
            pairs.computeIfAbsent(
                List.of(heaviest[second], heaviest[first]),
                pair -> new LagrangianPairTable(pair.get(0), pair.get(1))));
      }
    }
    filledPairs =
        tables.stream()
            .filter(table -> table.fill(filled, multipliers))
            .toArray(LagrangianPairTable[]::new);
  }

  @Override
  public long bestIn(int from, long[] room) {
    long best = super.bestIn(from, room);
    for (LagrangianPairTable pair : filledPairs) {
      best = Math.min(best, pair.best(from, room));
    }
    return best;
  }

  @Override
  public boolean prefersMoreCopies(int position) {
    return weights[position] == 0 && values[position] >= 0;
  }
}
