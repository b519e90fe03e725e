package org.packwright.pricing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;
import org.packwright.pricing.core.BestThroughEachClass;
import org.packwright.pricing.core.RoundColumns;
import org.packwright.pricing.labelling.BidirectionalLabelling;
import org.packwright.pricing.labelling.EliminatedArcs;
import org.packwright.pricing.labelling.ForwardLabelling;

/** Holds the papers' labelling algorithms against brute force, with no search to fall back on. */
class LabellingGraphsTest {
  private static final int SEEDS = Integer.getInteger("packwright.seeds", 250);
  private static final int MANY = Integer.MAX_VALUE;
  private static final RoundColumns.Quota QUOTA = new RoundColumns.Quota(5, 2);

  private static BidirectionalLabelling buckets(int seed) {
    return new BidirectionalLabelling(1 + seed % 13, StopSignal.NEVER);
  }

  private static List<Column> upTo(PricingProblem pricing, long limit) {
    return RandomPrices.allColumns(pricing).stream()
        .filter(column -> pricing.reducedCost(column) <= limit)
        .toList();
  }

  private static PricingResult priceByBuckets(PricingProblem pricing, int mostInABucket, int seed) {
    BestThroughEachClass found = new BestThroughEachClass(pricing);
    assertTrue(BidirectionalLabelling.suitsBuckets(pricing));
    buckets(seed).search(pricing, MANY, mostInABucket, found);
    RoundColumns round = new RoundColumns(pricing, QUOTA);
    found.addTo(round);
    return round.result(StopSignal.NEVER);
  }

  @Test
  void bucketsFindTheLeastReducedCostAndBoundWhatAHeuristicPassDrops() {
    for (int seed = 0; seed < SEEDS; seed++) {
      PricingProblem pricing = RandomPrices.underWindows(seed, 1 + seed % 3);
      PricingResult exact = priceByBuckets(pricing, Integer.MAX_VALUE, seed);
      long least = PricersTest.checkSound(pricing, exact, seed);
      assertEquals(OptionalLong.of(least), exact.leastReducedCost(), "seed " + seed);
      PricersTest.checkSound(pricing, priceByBuckets(pricing, 1, seed), seed);
    }
  }

  @Test
  void bucketsListEachCheapColumnOnceOrGiveUp() {
    for (int seed = 0; seed < SEEDS; seed++) {
      PricingProblem pricing = RandomPrices.underWindows(seed, 1 + seed % 3);
      long limit = seed % 90;
      List<Column> cheap = upTo(pricing, limit);
      List<Column> listed =
          buckets(seed).enumerate(pricing, limit, MANY, cheap.size()).orElseThrow();
      assertEquals(Set.copyOf(cheap), Set.copyOf(listed), "seed " + seed);
      assertEquals(cheap.size(), listed.size(), "seed " + seed);
      if (!cheap.isEmpty()) {
        assertEquals(
            Optional.empty(), buckets(seed).enumerate(pricing, limit, MANY, cheap.size() - 1));
      }
    }
  }

  @Test
  void eliminationKeepsEveryCheapColumnUnderLaterWindowsToo() {
    long lost = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      PricingProblem pricing = RandomPrices.underWindows(seed, 1 + seed % 2);
      for (long limit = seed % 60; limit >= 0; limit -= 25) {
        EliminatedArcs arcs = buckets(seed).eliminate(pricing, limit).orElseThrow();
        lost += RandomPrices.allColumns(pricing).stream().filter(c -> !arcs.admits(c)).count();
        pricing = moved(pricing, RandomPrices.withWindows(pricing.problem().with(arcs), random));
        List<Column> cheap = upTo(pricing, limit);
        assertTrue(cheap.stream().allMatch(arcs::admits), "seed " + seed);
        assertEquals(
            Set.copyOf(cheap),
            Set.copyOf(buckets(seed).enumerate(pricing, limit, MANY, cheap.size()).orElseThrow()),
            "seed " + seed);
      }
    }
    assertTrue(lost > SEEDS, "some columns must go: " + lost);
  }

  private static PricingProblem moved(PricingProblem pricing, PatternProblem problem) {
    int types = problem.binTypes().size();
    return new PricingProblem(
        problem,
        IntStream.range(0, types).mapToLong(pricing::binCost).toArray(),
        IntStream.range(0, types).mapToObj(pricing::values).toArray(long[][]::new),
        pricing.penalties(),
        pricing.scale(),
        pricing.threshold());
  }

  @Test
  void forwardLabelsFindTheLeastReducedCostInTheCompleteAndTheReducedGraph() {
    ForwardLabelling labelling = new ForwardLabelling(StopSignal.NEVER);
    for (int seed = 0; seed < SEEDS; seed++) {
      PricingProblem pricing = RandomPrices.underCounts(seed);
      IntPredicate undivided = seed % 3 == 0 ? item -> item % 2 == 0 : _ -> false;
      RoundColumns round = new RoundColumns(pricing, QUOTA);
      assertTrue(ForwardLabelling.expresses(pricing) && labelling.price(pricing, undivided, round));
      List<Column> paths =
          upTo(pricing, 0).stream()
              .filter(column -> keepsWhole(pricing.problem(), column, undivided))
              .toList();
      long least = paths.stream().mapToLong(pricing::reducedCost).min().orElse(0);
      PricingResult result = round.result(StopSignal.NEVER);
      assertEquals(least, Math.min(0, result.leastReducedCost().orElseThrow()), "seed " + seed);
      assertTrue(paths.containsAll(result.columns()), "seed " + seed);
      if (least < pricing.threshold()) {
        assertEquals(least, pricing.reducedCost(result.columns().getFirst()), "seed " + seed);
      }
    }
  }

  private static boolean keepsWhole(PatternProblem problem, Column column, IntPredicate undivided) {
    return IntStream.range(0, column.size())
        .filter(k -> undivided.test(column.item(k)))
        .allMatch(k -> column.count(k) == problem.mostCopies(column.binType(), column.item(k)));
  }
}
