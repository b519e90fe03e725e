package org.packwright.pricing.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.packwright.pricing.core.Knapsack;
import org.packwright.pricing.core.NodeItems;

/**
 * The best value of the lighter positions in every amount of room. Positions come heaviest first,
 * so the row of one with weight w is only ever asked about at most the capacity less w, and differs
 * from the next row only from w on. Just that slice is stored, and items above half a bin need
 * none.
 */
public final class KnapsackTable extends CompletionTable {
  private static final long FIRST_CELLS = 1 << 20;

  private final CellBudget budget;
  private long[] capacities = {};
  private int shift;

  /** So many positions share the row of their first, which bounds theirs. */
  private int stride;

  private long[] scratch = {};
  private long waste;
  private long[] current = {};
  private long[][] slices = {};

  /** Takes the most cells that the table may have. */
  public KnapsackTable(long mostCells) {
    budget = new CellBudget(FIRST_CELLS, mostCells);
  }

  @Override
  public Knapsack fill(Knapsack knapsack) {
    NodeItems node = knapsack.node;
    int size = knapsack.size();
    capacities = node.capacity;
    values = knapsack.values;
    weights = IntStream.of(knapsack.items).mapToLong(item -> node.weight[item]).toArray();
    long capacity =
        IntStream.of(knapsack.types).mapToLong(type -> capacities[type]).max().orElseThrow();
    waste = capacity - node.minimumLoad[knapsack.types[0]];
    double cells =
        capacity
            + LongStream.of(weights)
                .mapToDouble(weight -> Math.max(0, capacity - 2.0 * weight))
                .sum();
    // Only a table at full resolution can tell which patterns keep a waste limit.
    shift = budget.shiftFor(cells, waste < capacity);
    int before = stride;
    stride = budget.strideFor(cells, capacity, waste < capacity);
    slices = stride == before ? slices : new long[0][];
    shift = stride > 1 ? 0 : shift;
    int top = (int) (capacity >> shift);
    if (current.length <= top) {
      current = new long[top + 1];
    }
    Arrays.fill(current, 0, top + 1, 0);
    if (shift == 0 && waste < top) {
      Arrays.fill(current, (int) waste + 1, top + 1, UNREACHABLE);
    }
    slices = slices.length < size ? Arrays.copyOf(slices, size) : slices;
    if (stride > 1) {
      fillInGroups(knapsack, top);
      return knapsack;
    }
    for (int k = size - 1; k >= 0 && 2 * (weights[k] >> shift) <= top; k--) {
      int weight = (int) (weights[k] >> shift);
      add(size - 1 - k, weight, values[k], knapsack.copies[k], top - 2 * weight + 1);
    }
    return knapsack;
  }

  private void fillInGroups(Knapsack knapsack, int top) {
    scratch = scratch.length < current.length ? new long[current.length] : scratch;
    for (int first = (weights.length - 1) / stride * stride; first >= 0; first -= stride) {
      int last = Math.min(first + stride, weights.length) - 1;
      int end = top - (int) weights[last] + 1;
      for (int k = last; k >= first; k--) {
        TableRow.addInPlace(current, scratch, (int) weights[k], values[k], knapsack.copies[k], end);
      }
      int length = end - (int) weights[first];
      if (length > 0) {
        System.arraycopy(
            current, (int) weights[first], slice(weights.length - 1 - first, length), 0, length);
      }
    }
  }

  private long[] slice(int number, int length) {
    if (slices[number] == null
        || slices[number].length < length
        || slices[number].length > 2 * length + 64) {
      slices[number] = new long[length];
    }
    return slices[number];
  }

  /**
   * Adds a position's copies in lots of 1, 2, 4 and so on. Slices are numbered from the lightest,
   * which keeps their lengths steady from round to round.
   */
  private void add(int number, int weight, long value, int copies, int length) {
    long[] slice = slice(number, length);
    int left = copies - 1;
    for (int lot = 1; left > 0; left -= lot, lot = Math.min(left, 2 * lot)) {
      long lotWeight = (long) weight * lot;
      if (lotWeight < weight + length) {
        TableRow.add(
            current, slice, (int) lotWeight, value * lot, weight + length - (int) lotWeight);
      }
    }
    // The last single copy leaves the finished slice behind.
    TableRow.add(current, slice, weight, value, length);
  }

  @Override
  public long start(int binType) {
    return capacities[binType];
  }

  @Override
  public long best(int from, long room) {
    if (from == weights.length) {
      return room <= waste ? 0 : UNREACHABLE;
    }
    int cell = (int) (room >> shift);
    int row = from & -stride;
    long weight = weights[row] >> shift;
    return cell < weight ? current[cell] : slices[weights.length - 1 - row][cell - (int) weight];
  }

  @Override
  public int firstFitting(int from, long room) {
    int low = from;
    int high = weights.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (weights[middle] > room) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Override
  public boolean prefersMoreCopies(int position) {
    return weights[position] == 0 && values[position] >= 0;
  }

  @Override
  public boolean servesSeveralTypes() {
    return true;
  }

  @Override
  public boolean canRefine() {
    return budget.canRefine();
  }

  @Override
  public void refine(boolean undecided) {
    budget.refine();
  }
}
