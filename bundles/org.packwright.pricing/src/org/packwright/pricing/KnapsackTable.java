package org.packwright.pricing;

import java.util.Arrays;

/**
 * The best value of the lighter candidates in every amount of room. Candidates come heaviest first,
 * so the row of one with weight w is only ever asked about at most the capacity less w, and differs
 * from the next row only from w on. Just that slice is stored, and items above half a bin need
 * none.
 *
 * <p>If the slices would exceed the budget, weights and room are counted in coarser steps, rounded
 * down. The table is then a relaxation. The budget starts small, and grows only when walks get
 * long.
 */
final class KnapsackTable implements WalkPricing.Guide {
  private static final long FIRST_BUDGET = 1 << 20;
  private static final int REFINEMENT = 4;
  private static final long UNREACHABLE = Long.MIN_VALUE / 4;

  private final long mostCells;
  private long cellBudget;
  private boolean refinable;
  private long[] current = {};
  private long[][] slices = {};

  KnapsackTable(long mostCells) {
    this.mostCells = mostCells;
    cellBudget = Math.min(mostCells, FIRST_BUDGET);
  }

  @Override
  public boolean canRefine() {
    return refinable && cellBudget < mostCells;
  }

  @Override
  public void refine() {
    cellBudget = Math.min(mostCells, REFINEMENT * cellBudget);
  }

  @Override
  public Completion prepare(Candidates candidates, long capacity, long waste) {
    // Only a table at full resolution can tell which patterns keep a waste limit.
    int shift =
        waste < capacity && shiftFor(candidates, capacity, mostCells) == 0
            ? 0
            : shiftFor(candidates, capacity, cellBudget);
    refinable = shift > 0;
    int top = (int) (capacity >> shift);
    if (current.length <= top) {
      current = new long[top + 1];
    }
    Arrays.fill(current, 0, top + 1, 0);
    if (shift == 0 && waste < top) {
      Arrays.fill(current, (int) waste + 1, top + 1, UNREACHABLE);
    }
    slices = slices.length < candidates.size() ? Arrays.copyOf(slices, candidates.size()) : slices;
    for (int k = candidates.size() - 1;
        k >= 0 && 2 * (candidates.weights()[k] >> shift) <= top;
        k--) {
      int weight = (int) (candidates.weights()[k] >> shift);
      add(
          candidates.size() - 1 - k,
          weight,
          candidates.values()[k],
          candidates.copies()[k],
          top - 2 * weight + 1);
    }
    return new Filled(candidates, shift, waste, current, slices);
  }

  private static int shiftFor(Candidates candidates, long capacity, long budget) {
    double cells = capacity;
    for (long weight : candidates.weights()) {
      cells += Math.max(0, capacity - 2.0 * weight);
    }
    int shift = 0;
    while (cells / (1L << shift) > budget) {
      shift++;
    }
    return shift;
  }

  /**
   * Adds a candidate's copies in lots of 1, 2, 4 and so on. Slices are numbered from the lightest,
   * which keeps their lengths steady from round to round.
   */
  private void add(int number, int weight, long value, int copies, int length) {
    if (slices[number] == null
        || slices[number].length < length
        || slices[number].length > 2 * length + 64) {
      slices[number] = new long[length];
    }
    long[] slice = slices[number];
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

  private record Filled(Candidates candidates, int shift, long waste, long[] last, long[][] slices)
      implements Completion {
    @Override
    public long best(int from, long room) {
      int cell = (int) (room >> shift);
      int count = candidates.size();
      if (from == count) {
        return room <= waste ? 0 : UNREACHABLE;
      }
      long weight = candidates.weights()[from] >> shift;
      return cell < weight ? last[cell] : slices[count - 1 - from][cell - (int) weight];
    }

    @Override
    public int firstFitting(int from, long room) {
      int low = from;
      int high = candidates.size();
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (candidates.weights()[middle] > room) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }
  }
}
