package org.packwright.pricing.walk;

import java.util.BitSet;
import org.packwright.api.lp.StopSignal;
import org.packwright.pricing.core.BestThroughEachClass;
import org.packwright.pricing.core.RoundColumns;

/**
 * Prices under a loose table. Each leader gets the same few steps, so that the columns differ; only
 * while none improves do the unfinished ones get more, until the search is exhaustive.
 *
 * @param steps what each leader gets in the first pass
 * @param passes the most passes
 */
public record WideningSearch(int steps, int passes) {
  private static final int GROWTH = 8;

  /** From this pass on, the search counts as hard. */
  private static final int HARD = 2;

  void gather(PatternWalk walk, BestThroughEachClass found, RoundColumns round, StopSignal stop) {
    BitSet open = new BitSet();
    open.set(0, walk.knapsack.size());
    long allowed = steps;
    int pass = 0;
    do {
      if (pass == HARD) {
        proveWhatSuffices(walk, open, found, round);
      }
      for (int k = open.nextSetBit(0); k >= 0 && !stop.shouldStop(); k = open.nextSetBit(k + 1)) {
        walk.allow(allowed);
        walk.walk(k, found);
        open.set(k, walk.gaveUp());
      }
      allowed = Math.min(allowed, Long.MAX_VALUE / GROWTH) * GROWTH;
      // Tightenings that the table knows nothing of may be what makes the walk long.
      walk.tightened = false;
    } while (!open.isEmpty() && !found.improves() && !stop.shouldStop() && ++pass < passes);
    open.stream().forEach(leader -> found.leftOut(walk.leastCost(leader)));
  }

  /** Seeks no better bound than the engine needs, and with costlier means. */
  private static void proveWhatSuffices(
      PatternWalk walk, BitSet open, BestThroughEachClass found, RoundColumns round) {
    long sufficient = walk.knapsack.pricing.sufficientBound();
    long least = open.stream().mapToLong(walk::leastCost).min().orElseThrow();
    round.settleFor(sufficient);
    found.leftOut(Math.max(sufficient, least));
    walk.ceiling = sufficient;
    if (least < sufficient) {
      walk.rememberStates();
      walk.addSecondBound();
    }
  }
}
