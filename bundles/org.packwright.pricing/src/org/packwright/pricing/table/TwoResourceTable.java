package org.packwright.pricing.table;

import java.util.Arrays;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.PatternProblem;
import org.packwright.pricing.core.Knapsack;
import org.packwright.pricing.core.NodeItems;

/**
 * A table with a cell for every pair of loads of two resources, or on a coarser grid. It takes in
 * the gains that depend on a class's count. A state holds the room in both resources, 32 bits each,
 * so the grid's rounding does not add up along a search.
 */
public final class TwoResourceTable extends CompletionTable {
  private static final long LEAST_PATIENCE = 20_000;

  /** A step of a search takes about as long as so many cells of the table. */
  private static final int CELLS_PER_STEP = 60;

  private final CellBudget budget;
  private final int[] whole;
  private final RowPool pool = new RowPool();
  private long[] @Nullable [] gains = {};
  private long[][] rows = {};
  private @Nullable NodeItems node;
  private long empty;
  private long work;

  // The resource with more cells runs along a line of the grid, and has the state's lower bits.
  private int acrossShift;
  private int downShift;
  private int width;

  /**
   * Takes the first and the largest number of cells, and the classes that go in whole or not at
   * all.
   */
  public TwoResourceTable(long firstCells, long mostCells, int... whole) {
    budget = new CellBudget(firstCells, mostCells);
    this.whole = whole;
  }

  /** The cells of a row at full resolution, or more: merges and fixed bins only make them fewer. */
  public static double cellsOf(PatternProblem problem, int binType) {
    long[] capacity = problem.binType(binType).capacity();
    long across = capacity[0] / unit(problem, binType, 0);
    long down = capacity[1] / unit(problem, binType, 1);
    return (across + 1.0) * (down + 1.0);
  }

  /**
   * The greatest common divisor of the sizes that the type can take, or more if a state needs it.
   */
  static long unit(PatternProblem problem, int binType, int resource) {
    long unit = 0;
    for (int item = 0; item < problem.items().size() && unit != 1; item++) {
      unit =
          problem.mostCopies(binType, item) > 0
              ? gcd(problem.item(item).size()[resource], unit)
              : unit;
    }
    long least = problem.binType(binType).capacity()[resource] / Integer.MAX_VALUE + 1;
    return unit == 0 ? Long.MAX_VALUE : Math.max(unit, least);
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  @Override
  public Knapsack fill(Knapsack unordered) {
    // Only the last rounds of a node need a fine grid.
    if (!unordered.node.equals(node)) {
      node = unordered.node;
      budget.reset();
    }
    CountGains counts = new CountGains(unordered, IntStream.of(whole));
    Knapsack knapsack =
        ResourceWeights.byDensity(counts.rest, new double[] {0.5, 0.5}).withFavouredFirst();
    values = knapsack.values;
    gains =
        IntStream.of(knapsack.items).mapToObj(item -> counts.byClass[item]).toArray(long[][]::new);
    layOut(knapsack);
    int cells = cellOf(empty) + 1;
    pool.reset(cells);
    work = 0;
    rows = new long[knapsack.size() + 1][];
    rows[knapsack.size()] = pool.next();
    Arrays.fill(rows[knapsack.size()], 0);
    for (int k = knapsack.size() - 1; k >= 0; k--) {
      rows[k] = rows[k + 1];
      long[] byCount = gains[k];
      if (byCount == null) {
        for (int piece : TableRow.pieces(values[k] > 0 ? knapsack.copies[k] : 0)) {
          add(k, piece, values[k] * piece, true);
        }
        continue;
      }
      long bestOfFewer = 0;
      for (int count = 1; count < byCount.length; count++) {
        if (byCount[count] > bestOfFewer) {
          bestOfFewer = byCount[count];
          add(k, count, bestOfFewer, false);
        }
      }
    }
    return knapsack;
  }

  private void layOut(Knapsack knapsack) {
    long[] units = {
      unit(knapsack.node.problem, knapsack.types[0], 0),
      unit(knapsack.node.problem, knapsack.types[0], 1)
    };
    long[] capacity = knapsack.capacity();
    int across = capacity[0] / units[0] >= capacity[1] / units[1] ? 0 : 1;
    ToLongFunction<long[]> packed =
        amounts -> amounts[1 - across] / units[1 - across] << 32 | amounts[across] / units[across];
    weights = Stream.of(knapsack.sizes).mapToLong(packed).toArray();
    empty = packed.applyAsLong(capacity);
    int acrossRoom = (int) empty;
    int downRoom = (int) (empty >>> 32);
    acrossShift = 0;
    downShift = 0;
    for (int bits =
            budget.shiftFor((acrossRoom + 1.0) * (downRoom + 1.0) * (knapsack.size() + 1), false);
        bits > 0 && acrossRoom >> acrossShift > 0;
        bits--) {
      if (acrossRoom >> acrossShift >= downRoom >> downShift) {
        acrossShift++;
      } else {
        downShift++;
      }
    }
    width = (acrossRoom >> acrossShift) + 1;
  }

  /** Lets a row gain by some copies, on top of its own cells or of the next row's. */
  private void add(int position, int copies, long gain, boolean cumulative) {
    int cells = cellOf(empty) + 1;
    if (rows[position] == rows[position + 1]) {
      rows[position] = pool.next();
      System.arraycopy(rows[position + 1], 0, rows[position], 0, cells);
    }
    pool.raiseGrid(
        rows[position],
        rows[cumulative ? position : position + 1],
        width,
        cells,
        cellOf(weights[position] * copies),
        gain);
    work += cells;
  }

  private int cellOf(long state) {
    return ((int) (state >>> 32) >> downShift) * width + ((int) state >> acrossShift);
  }

  @Override
  public long start(int binType) {
    return empty;
  }

  @Override
  public long best(int from, long state) {
    return rows[from][cellOf(state)];
  }

  @Override
  public long take(int position, int copies, long state) {
    return gain(position, copies, state) == CountGains.FORBIDDEN
        ? IMPOSSIBLE
        : state - copies * weights[position];
  }

  @Override
  public long gain(int position, int copies, long state) {
    long[] byCount = gains[position];
    return byCount == null ? copies * values[position] : byCount[copies];
  }

  @Override
  public boolean prefersMoreCopies(int position) {
    return weights[position] == 0 && values[position] >= 0 && gains[position] == null;
  }

  @Override
  public long patience() {
    return Math.max(LEAST_PATIENCE, work / CELLS_PER_STEP);
  }

  @Override
  public boolean canRefine() {
    return budget.canRefine();
  }

  @Override
  public void refine(boolean undecided) {
    if (undecided) {
      budget.refine();
    }
  }
}
