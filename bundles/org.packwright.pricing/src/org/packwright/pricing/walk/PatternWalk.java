package org.packwright.pricing.walk;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Column;
import org.packwright.pricing.core.ColumnSink;
import org.packwright.pricing.core.Knapsack;
import org.packwright.pricing.core.RoundColumns;
import org.packwright.pricing.table.CompletionTable;

/**
 * Depth-first search through one bin type's patterns. The completion table prunes, and the walk
 * itself enforces all that the table ignores: conflicts, restrictions and penalties. A pattern's
 * <em>leader</em> is its first position. The method is that of da Silva and Schouery, arXiv
 * 2308.03595.
 */
final class PatternWalk {
  private static final int STEPS_PER_POLL = 1 << 12;

  /** Whether to skip patterns that tightenings other than the waste limit rule out. */
  boolean tightened = true;

  /** No pattern at or above this cost is of interest, whatever the sink would take. */
  long ceiling = Long.MAX_VALUE;

  final Knapsack knapsack;
  final CompletionTable table;
  private final StopSignal stop;
  private final PartialPattern pattern;
  private final PatternPenalties penalties;
  private final @Nullable FittingSets sets;
  private final long emptyCost;

  /** By position, the state of a bin that is still empty there. */
  private final long[] emptyStates;

  private final BitSet owed = new BitSet();
  private @Nullable RoundColumns round;
  private @Nullable ColumnSink sink;
  private @Nullable SearchedStates searched;
  private boolean twoBounds;
  private long limit;
  private long stepsLeft;

  /** Takes a table that is filled for the knapsack; bit sets pay only with several resources. */
  PatternWalk(
      Knapsack knapsack, CompletionTable table, int type, boolean withSets, StopSignal stop) {
    this.knapsack = knapsack;
    this.table = table;
    this.stop = stop;
    pattern = new PartialPattern(knapsack, type);
    penalties = new PatternPenalties(knapsack, type);
    sets = withSets ? new FittingSets(knapsack) : null;
    emptyCost = knapsack.pricing.binCost(type) + table.binCost() + penalties.ofEmptyBin();
    emptyStates = new long[knapsack.size()];
    for (int k = 0; k < emptyStates.length; k++) {
      emptyStates[k] = k == 0 ? table.start(type) : table.skip(k - 1, k, emptyStates[k - 1]);
    }
  }

  /** A reduced cost that no pattern with this leader falls below. */
  long leastCost(int leader) {
    long least = Long.MAX_VALUE / 2;
    for (int copies = pattern.copiesThatFit(leader); copies > 0; copies--) {
      long next = table.take(leader, copies, emptyStates[leader]);
      if (next >= 0) {
        long cost = emptyCost - table.gain(leader, copies, emptyStates[leader]);
        least = Math.min(least, cost - table.best(leader + 1, next) - penalties.hope(leader));
        if (table.prefersMoreCopies(leader)) {
          break;
        }
      }
    }
    return least;
  }

  /** Gives the following walks so many steps in all. */
  void allow(long steps) {
    stepsLeft = steps;
  }

  /** Leaves the classes that a round has used up out of the following walks. */
  void excludeUsedUp(RoundColumns columns) {
    round = columns;
  }

  /** Makes the following walks pass over bins that are no better than one searched before. */
  void rememberStates() {
    searched = SearchedStates.of(knapsack).orElse(null);
  }

  /** Makes the following walks prune by the table's second bound too. */
  void addSecondBound() {
    table.tighten(knapsack);
    twoBounds = true;
  }

  /** Whether the steps ran out or the run was stopped, so that patterns may have been missed. */
  boolean gaveUp() {
    return stepsLeft < 0;
  }

  /** Hands the patterns with a leader to a sink. */
  void walk(int leader, ColumnSink receiver) {
    sink = receiver;
    limit = Math.min(ceiling, receiver.limit());
    if (!isExcluded(leader)) {
      tryCopies(leader, emptyStates[leader], emptyCost);
    }
  }

  /** Tries each position from one on as the bin's next. */
  private void extend(int from, long stateAtFrom, long cost) {
    int due = owed.nextSetBit(from);
    long state = stateAtFrom;
    int last = from;
    for (int k = next(table.firstFitting(from, state)); k < knapsack.size(); k = next(k + 1)) {
      state = table.skip(last, k, state);
      last = k;
      if (k != due && (!table.mayFit(k, state) || isExcluded(k))) {
        continue;
      }
      long best = table.best(k, state);
      best = twoBounds ? Math.min(best, table.bestIn(k, pattern.room)) : best;
      if (cost - best - penalties.hope(k) >= limit || !step()) {
        return;
      }
      if (k == due) {
        long next = table.take(k, 1, state);
        if (next >= 0) {
          arrive(k + 1, next, cost - table.gain(k, 1, state));
        }
        return;
      }
      tryCopies(k, state, cost);
    }
  }

  private boolean isExcluded(int position) {
    return round != null && round.isUsedUp(knapsack.items[position]);
  }

  private int next(int from) {
    return sets == null ? from : sets.next(pattern.size, from);
  }

  /** Tries each count of a position, the largest first. */
  private void tryCopies(int k, long state, long cost) {
    for (int copies = pattern.copiesThatFit(k); copies > 0; copies--) {
      long next = table.take(k, copies, state);
      if (next >= 0) {
        long lower = cost - table.gain(k, copies, state);
        if (lower - table.best(k + 1, next) - penalties.hope(k) < limit) {
          descend(k, copies, next, lower);
        } else if (table.prefersMoreCopies(k)) {
          return;
        }
      }
      if (copies > 1 && !step()) {
        return;
      }
    }
  }

  private void descend(int k, int copies, long state, long cost) {
    int item = knapsack.items[k];

    pattern.push(k, copies);
    if ((!twoBounds || cost - table.bestIn(k + 1, pattern.room) - penalties.hope(k) < limit)
        && !pattern.isHopeless()) {
      long charged = cost + penalties.shift(item, copies);
      if (sets != null) {
        sets.narrow(pattern.size, k, pattern.room);
      }
      flipFollowers(k);
      if (searched == null) {
        arrive(k + 1, state, charged);
      } else {
        int ties = searched.ties;
        searched.take(k, copies);
        arrive(k + 1, state, charged);
        searched.ties = ties;
      }
      flipFollowers(k);
      penalties.shift(item, -copies);
    }
    pattern.pop();
  }

  private void flipFollowers(int k) {
    for (int follower : table.followers(k)) {
      owed.flip(follower);
    }
  }

  private void arrive(int position, long state, long cost) {
    if (cost - penalties.deferredHope() < limit
        && pattern.isFullEnough()
        && owed.length() <= position
        && table.closes(position, state)) {
      report(Objects.requireNonNull(sink), cost);
    }
    if (searched == null) {
      extend(position, state, cost);
      return;
    }
    long key = searched.keyOf(pattern.room);
    if (!searched.covers(key, position, cost - limit)) {
      extend(position, state, cost);
      if (!gaveUp()) {
        searched.add(key, position, cost - limit);
      }
    }
  }

  private void report(ColumnSink receiver, long trackedCost) {
    boolean wanted = false;
    for (int entry = 0; entry < pattern.size && !wanted; entry++) {
      wanted = receiver.wants(pattern.items[entry], trackedCost - penalties.deferredHope());
    }
    if (wanted) {
      Column column = pattern.column();
      long cost = trackedCost + penalties.deferred(column);
      if (cost < limit && pattern.isAdmissible(column, tightened)) {
        receiver.take(column, cost);
        limit = Math.min(ceiling, receiver.limit());
      }
    }
  }

  private boolean step() {
    if ((--stepsLeft & (STEPS_PER_POLL - 1)) == 0 && stop.shouldStop()) {
      stepsLeft = -1;
    }
    return stepsLeft >= 0;
  }
}
