package org.packwright.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.Column;
import org.packwright.api.solve.PricingProblem;

/**
 * Prices one bin type with a walk: first the best pattern, then good ones that share few classes
 * with those before.
 */
final class Harvest {
  /** How much to gather: the most columns, and how many of them may hold any one class. */
  record Quota(int columns, int uses) {}

  private static final long STEPS_FOR_BEST = 200_000;
  private static final long STEPS_FOR_EACH_OTHER = 2000;

  final List<Column> columns = new ArrayList<>();

  private final PatternWalk walk;
  private final long[] ceilings;
  private final int[] leaders;
  private final long improving;

  /** Values closer than this count as equal, which keeps the walk from visiting ties. */
  private final long resolution;

  private @Nullable Column best;
  private long floor;
  private long ceiling;
  private boolean wasLong;

  Harvest(PatternWalk walk, int candidates, PricingProblem pricing, int type) {
    this.walk = walk;
    improving = pricing.binCost(type) - pricing.threshold();
    resolution = -pricing.threshold() - 1;
    ceilings = new long[candidates];
    Arrays.setAll(ceilings, walk::ceiling);
    ceiling = LongStream.of(ceilings).max().orElse(Long.MIN_VALUE / 2);
    leaders =
        IntStream.range(0, candidates)
            .filter(k -> ceilings[k] > improving)
            .boxed()
            .sorted(Comparator.comparingLong(k -> -ceilings[k]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /**
   * Returns whether it could tell if an improving pattern exists.
   *
   * @param insist whether to walk on without a limit until it can
   */
  boolean gather(Quota quota, boolean insist) {
    findBest(STEPS_FOR_BEST, false);
    wasLong = walk.gaveUp();
    if (best == null && wasLong && insist) {
      // Tightenings that the bound knows nothing of may be what makes the walk long.
      walk.tightened = false;
      findBest(Long.MAX_VALUE, true);
    }
    if (!walk.gaveUp()) {
      ceiling = Math.min(ceiling, floor);
    }
    if (best == null) {
      return !walk.gaveUp();
    }
    diversify(best, quota);
    return true;
  }

  /** Whether the search for the best pattern used up its steps. */
  boolean wasLong() {
    return wasLong;
  }

  /** A value that no admissible pattern exceeds. */
  long ceiling() {
    return ceiling;
  }

  private void findBest(long steps, boolean firstWillDo) {
    floor = improving;
    walk.allow(steps);
    for (int k = 0; k < leaders.length && ceilings[leaders[k]] > floor && !walk.gaveUp(); k++) {
      improve(
          leaders[k],
          () -> {
            if (firstWillDo) {
              walk.allow(STEPS_FOR_BEST);
            }
          });
    }
  }

  /**
   * Aims at the leader's ceiling first: where nothing but the knapsack binds, that leads straight
   * to its best pattern.
   */
  private void improve(int leader, Runnable onFirstFind) {
    long before = floor;
    long span = ceilings[leader] - floor;
    for (long aim :
        new long[] {
          Math.max(floor, ceilings[leader] - resolution - 1), ceilings[leader] - span / 4, floor
        }) {
      walk.walk(
          leader,
          aim,
          (column, value) -> {
            if (best == null) {
              onFirstFind.run();
            }
            best = column;
            floor = value + resolution;
            return floor;
          });
      if (floor > before || aim == before) {
        return;
      }
    }
  }

  private void diversify(Column first, Quota quota) {
    int[] uses = new int[walk.excluded.length];
    take(first, uses, quota);
    for (int k = 0; k < leaders.length && columns.size() < quota.columns; k++) {
      best = null;
      floor = improving;
      walk.allow(STEPS_FOR_EACH_OTHER);
      improve(leaders[k], () -> {});
      if (best != null && !best.equals(first)) {
        take(best, uses, quota);
      }
    }
  }

  private void take(Column column, int[] uses, Quota quota) {
    columns.add(column);
    for (int k = 0; k < column.size(); k++) {
      walk.excluded[column.item(k)] = ++uses[column.item(k)] >= quota.uses;
    }
  }
}
