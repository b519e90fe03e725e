package org.packwright.labelling.walk;

import java.util.Arrays;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Column;
import org.packwright.api.model.Tightening;
import org.packwright.labelling.knapsack.Collector;
import org.packwright.labelling.knapsack.CompletionTable;
import org.packwright.labelling.knapsack.Knapsack;

/** A depth-first search through the columns of one knapsack, pruned by a completion table. */
final class Walk {
  /** The recursion's limit: a column of more distinct classes is not reached. */
  static final int DEEPEST = 1500;

  private static final int POLL_MASK = 0xFFF;

  private final Knapsack knapsack;
  private final CompletionTable table;
  private final Collector collector;
  private final StopSignal stop;
  private final FitSets fits;
  private final Tolls tolls;
  private final boolean restricted;
  private final long emptyCost;
  private final long[] room;
  private final long[][] candidates;
  private final int[] items;
  private final int[] counts;
  private long stepsLeft;

  Walk(Knapsack knapsack, CompletionTable table, Collector collector, StopSignal stop) {
    this.knapsack = knapsack;
    this.table = table;
    this.collector = collector;
    this.stop = stop;
    fits = new FitSets(knapsack);
    tolls = new Tolls(knapsack);
    restricted =
        knapsack.pricing.problem().restrictions().stream()
            .anyMatch(rule -> !(rule instanceof Tightening));
    emptyCost = knapsack.pricing.binCost(knapsack.binType) + tolls.ofEmptyBin();
    room = knapsack.capacity.clone();
    int deepest = Math.min(DEEPEST, knapsack.size());
    candidates = new long[deepest + 1][fits.words];
    Arrays.fill(candidates[0], -1);
    items = new int[deepest];
    counts = new int[deepest];
  }

  /** Hands in the empty bin, if it is good enough. */
  void visitEmptyBin() {
    report(0, emptyCost);
  }

  /** A cost that no column falls below whose first position is this or a later one. */
  long leastCostFrom(int position) {
    return emptyCost - table.most(position, table.emptyBin()) - tolls.hope(position);
  }

  /**
   * Visits the columns whose first position is the given one.
   *
   * @return the steps left over, or a negative number if it did not get through
   */
  long visitStartingWith(int position, long steps) {
    stepsLeft = steps;
    place(0, position, emptyCost, table.emptyBin());
    return stepsLeft;
  }

  /** Tries each candidate from a word on as the bin's next class. */
  private void extend(int depth, int firstWord, long cost, int cell) {
    long[] open = candidates[depth];
    for (int word = firstWord; word < open.length; word++) {
      for (long bits = open[word]; bits != 0; bits &= bits - 1) {
        int k = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        if (stepsLeft < 0 || cost - table.most(k, cell) - tolls.hope(k) >= collector.limit()) {
          return;
        }
        place(depth, k, cost, cell);
      }
    }
  }

  /** Tries each count of one position, the largest first. */
  private void place(int depth, int k, long cost, int cell) {
    long value = knapsack.values[k];
    int step = table.step(k);
    for (int count = mostCopies(k); count > 0 && takeStep(); count--) {
      long lower = cost - value * count;
      int left = cell - step * count;
      if (lower - table.most(k + 1, left) - tolls.hope(k) < collector.limit()) {
        descend(depth, k, count, lower, left);
      } else if (step == 0 && value >= 0) {
        return;
      }
    }
  }

  private void descend(int depth, int k, int count, long untolled, int cell) {
    if (depth == items.length) {
      stepsLeft = -1;
      return;
    }
    items[depth] = knapsack.items[k];
    counts[depth] = count;
    long cost = untolled + tolls.shift(items[depth], count);
    occupy(k, count);
    report(depth + 1, cost);
    if (fits.narrow(candidates[depth], k, room, candidates[depth + 1])) {
      extend(depth + 1, k / Long.SIZE, cost, cell);
    }
    occupy(k, -count);
    tolls.shift(items[depth], -count);
  }

  private int mostCopies(int k) {
    long[] size = knapsack.sizes[k];
    long most = knapsack.copies[k];
    for (int d = 0; d < size.length; d++) {
      if (size[d] > room[d]) {
        return 0;
      }
      if (size[d] * most > room[d]) {
        most = room[d] / size[d];
      }
    }
    return (int) most;
  }

  private void occupy(int k, int count) {
    long[] size = knapsack.sizes[k];
    for (int d = 0; d < size.length; d++) {
      room[d] -= size[d] * count;
    }
  }

  private boolean takeStep() {
    if ((--stepsLeft & POLL_MASK) == 0 && stop.shouldStop()) {
      stepsLeft = -1;
    }
    return stepsLeft >= 0;
  }

  private void report(int length, long trackedCost) {
    long least = trackedCost - tolls.deferredHope();
    if (least >= collector.limit()) {
      return;
    }
    boolean wanted = length == 0;
    for (int entry = 0; entry < length && !wanted; entry++) {
      wanted = collector.wants(items[entry], least);
    }
    if (wanted) {
      Column column = Column.ofEntries(knapsack.binType, items, counts, length);
      long cost = trackedCost + tolls.deferred(column);
      if (cost < collector.limit() && (!restricted || knapsack.pricing.problem().admits(column))) {
        collector.take(column, cost);
      }
    }
  }
}
