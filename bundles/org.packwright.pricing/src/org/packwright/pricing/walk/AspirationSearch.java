package org.packwright.pricing.walk;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.Column;
import org.packwright.pricing.core.ColumnSink;
import org.packwright.pricing.core.RoundColumns;

/**
 * Prices one bin type under a tight table: first the best pattern, then each leader's best among
 * the classes that are not used up. Each walk first aspires to the leader's own bound, which leads
 * straight to its best pattern where nothing but the knapsack binds.
 */
final class AspirationSearch implements ColumnSink {
  private static final long STEPS_FOR_EACH_OTHER = 2000;

  /**
   * After so many leaders in a row without a column, the classes that the table counts on are used
   * up.
   */
  private static final int MOST_FAILURES = 25;

  private final PatternWalk walk;
  private final long threshold;
  private final long[] bounds;
  private final int[] leaders;

  /** Costs closer than this count as equal, which keeps the walk from visiting ties. */
  private final long resolution;

  private @Nullable Column best;
  private long bestCost;
  private long limit;
  private boolean insisting;

  AspirationSearch(PatternWalk walk) {
    this.walk = walk;
    threshold = walk.knapsack.pricing.threshold();
    resolution = -threshold - 1;
    bounds = new long[walk.knapsack.size()];
    Arrays.setAll(bounds, walk::leastCost);
    leaders =
        IntStream.range(0, bounds.length)
            .filter(k -> bounds[k] < threshold)
            .boxed()
            .sorted(Comparator.comparingLong(k -> bounds[k]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /**
   * Gathers columns and a bound. While the table could be finer, a long search ends undecided and
   * refines it. Without the need for a proof, it just ends.
   */
  void gather(RoundColumns round, boolean proving) {
    findBest(walk.table.patience());
    boolean refinable = walk.table.canRefine();
    if (proving && walk.gaveUp() && refinable) {
      walk.table.refine(best == null && !round.improves());
    } else if (proving && walk.gaveUp() && best == null) {
      // Tightenings that the table knows nothing of may be what makes the walk long.
      walk.tightened = false;
      walk.rememberStates();
      insisting = true;
      findBest(Long.MAX_VALUE);
    }
    long least = LongStream.of(bounds).min().orElse(Long.MAX_VALUE / 2);
    round.bound(walk.gaveUp() ? least : Math.max(least, currentLimit()));
    Column first = best;
    if (first != null) {
      round.renewQuota();
      round.add(first, bestCost);
      addOthers(first, round);
    }
  }

  private void findBest(long steps) {
    walk.allow(steps);
    for (int k = 0;
        k < leaders.length && bounds[leaders[k]] < currentLimit() && !walk.gaveUp();
        k++) {
      improve(leaders[k]);
    }
  }

  private void addOthers(Column first, RoundColumns round) {
    walk.excludeUsedUp(round);
    int failures = 0;
    for (int k = 0; k < leaders.length && !round.isFull() && failures < MOST_FAILURES; k++) {
      best = null;
      walk.allow(STEPS_FOR_EACH_OTHER);
      improve(leaders[k]);
      failures = best != null ? 0 : failures + (walk.gaveUp() ? 1 : 0);
      if (best != null && !best.equals(first)) {
        round.add(best, bestCost);
      }
    }
  }

  private long currentLimit() {
    return best == null ? threshold : bestCost - resolution;
  }

  private void improve(int leader) {
    long before = currentLimit();
    long bound = bounds[leader];
    for (long aim :
        new long[] {
          Math.min(before, bound + resolution + 1), bound + (before - bound) / 4, before
        }) {
      limit = aim;
      walk.walk(leader, this);
      if (currentLimit() < before || aim == before) {
        return;
      }
    }
  }

  @Override
  public long limit() {
    return limit;
  }

  @Override
  public void take(Column column, long cost) {
    if (insisting) {
      // Now that there is a column, the search may be cut short again.
      insisting = false;
      walk.allow(walk.table.patience());
    }
    best = column;
    bestCost = cost;
    limit = currentLimit();
  }
}
