package org.packwright.pricing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.packwright.api.component.Settings;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Objective;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;
import org.packwright.pricing.core.RoundColumns;
import org.packwright.pricing.table.TwoResourceTable;
import org.packwright.pricing.walk.WalkPricing;

/** Holds the pricers against brute force. */
class PricersTest {
  private static final int SEEDS = Integer.getInteger("packwright.seeds", 1200);
  private static final Settings EXHAUSTIVE = Settings.DEFAULTS.with("steps", "1000000000");

  private static Pricer.Worker start(Pricer pricer, Settings settings) {
    return pricer.start(Contexts.of(settings, StopSignal.NEVER));
  }

  /** Checks what holds for any answer, and returns the true least reduced cost, or 0 if higher. */
  static long checkSound(PricingProblem pricing, PricingResult result, int seed) {
    List<Column> all = RandomPrices.allColumns(pricing);
    long least = Math.min(0, all.stream().mapToLong(pricing::reducedCost).min().orElse(0));
    List<Long> costs = result.columns().stream().map(pricing::reducedCost).toList();
    assertTrue(all.containsAll(result.columns()), "admissible, seed " + seed);
    assertTrue(costs.stream().allMatch(cost -> cost < pricing.threshold()), "seed " + seed);
    assertEquals(costs.stream().sorted().toList(), costs, "best first, seed " + seed);
    if (result.leastReducedCost().isPresent()) {
      long bound = result.leastReducedCost().getAsLong();
      assertTrue(
          all.stream().allMatch(column -> bound <= pricing.reducedCost(column)),
          "bound, seed " + seed);
      assertEquals(least < pricing.threshold(), !costs.isEmpty(), "seed " + seed);
    }
    return least;
  }

  private static void checkExact(Pricer.Worker worker, PricingProblem pricing, int seed) {
    PricingResult result = worker.price(pricing);
    long least = checkSound(pricing, result, seed);
    assertEquals(OptionalLong.of(least), result.leastReducedCost(), "seed " + seed);
    if (least < pricing.threshold()) {
      assertEquals(least, pricing.reducedCost(result.columns().getFirst()), "seed " + seed);
    }
  }

  @Test
  void labellingFindsTheLeastReducedCost() {
    for (int seed = 0; seed < SEEDS; seed++) {
      PricingProblem pricing = RandomPrices.random(seed, 1 + seed % 4, false);
      checkExact(start(new LabellingPricer(), Settings.DEFAULTS), pricing, seed);
    }
  }

  @Test
  void fittingSetsFindTheLeastReducedCost() {
    for (int seed = 0; seed < SEEDS; seed++) {
      PricingProblem pricing = RandomPrices.random(seed, 1 + seed % 4, true);
      checkExact(start(new FittingSetsPricer(), EXHAUSTIVE), pricing, seed);
    }
  }

  @Test
  void oneTableFindsTheLeastReducedCostRoundAfterRound() {
    Pricer.Worker worker = start(new TwoResourceTablePricer(), EXHAUSTIVE);
    for (int seed = 0; seed < SEEDS; seed++) {
      checkExact(worker, RandomPrices.random(seed, 2, true), seed);
    }
  }

  @Test
  void aCoarseTableOfTwoResourcesFindsTheLeastReducedCost() {
    for (int seed = 0; seed < SEEDS; seed++) {
      PricingProblem pricing = RandomPrices.random(seed, 2, true);
      Pricer.Worker worker =
          new WalkPricing(
              new TwoResourceTable(40, 400), new RoundColumns.Quota(5, 2), null, StopSignal.NEVER);
      PricingResult result = worker.price(pricing);
      long least = checkSound(pricing, result, seed);
      assertTrue(
          result.leastReducedCost().orElseThrow() >= Math.min(least - 1, pricing.threshold()),
          "seed " + seed);
    }
  }

  @Test
  void boundsHoldWhenTheSearchIsCutShort() {
    int unproven = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      PricingProblem pricing = RandomPrices.random(seed, 1 + seed % 3, false);
      PricingResult narrow =
          start(new LabellingPricer(), Settings.DEFAULTS.with("labels", "1")).price(pricing);
      checkSound(pricing, narrow, seed);
      unproven += narrow.leastReducedCost().isEmpty() ? 1 : 0;
      PricingResult brief =
          start(new FittingSetsPricer(), Settings.DEFAULTS.with("steps", "1")).price(pricing);
      checkSound(pricing, brief, seed);
      assertTrue(brief.leastReducedCost().isPresent(), "seed " + seed);
      Settings onePass = Settings.DEFAULTS.with("steps", "1").with("passes", "1");
      checkSound(pricing, start(new FittingSetsPricer(), onePass).price(pricing), seed);
    }
    assertTrue(unproven > 0, "one label is sometimes too few");
  }

  @Test
  void theHeuristicLevelFindsColumnsButClaimsNoBound() {
    for (int seed = 0; seed < SEEDS / 4; seed++) {
      PricingProblem pricing = RandomPrices.random(seed, 3, false);
      PricingResult result =
          start(new LabellingHeuristicPricer(), Settings.DEFAULTS).price(pricing);
      long least = checkSound(pricing, result, seed);
      assertEquals(least < pricing.threshold(), !result.columns().isEmpty(), "seed " + seed);
      assertEquals(OptionalLong.empty(), result.leastReducedCost());
    }
  }

  @Test
  void enumerationListsEachCheapColumnOnceOrGivesUp() {
    List<Pricer> pricers =
        List.of(new LabellingPricer(), new FittingSetsPricer(), new TwoResourceTablePricer());
    for (int seed = 0; seed < SEEDS; seed++) {
      PricingProblem pricing = RandomPrices.random(seed, 2, seed % 3 > 0);
      long limit = seed % 90;
      List<Column> cheap =
          RandomPrices.allColumns(pricing).stream()
              .filter(column -> pricing.reducedCost(column) <= limit)
              .toList();
      Pricer.Worker worker = start(pricers.get(seed % 3), Settings.DEFAULTS);
      List<Column> listed = worker.enumerate(pricing, limit, cheap.size()).orElseThrow();
      assertEquals(Set.copyOf(cheap), Set.copyOf(listed), "seed " + seed);
      assertEquals(cheap.size(), listed.size(), "seed " + seed);
      if (!cheap.isEmpty()) {
        assertEquals(Optional.empty(), worker.enumerate(pricing, limit, cheap.size() - 1));
      }
    }
  }

  @Test
  void aStoppedPricerProvesNothing() {
    PricingProblem pricing = pricesOf(List.of(ItemClass.of("a", 3, 4, 5)), 10, 10);
    for (Pricer pricer :
        List.of(new LabellingPricer(), new FittingSetsPricer(), new TwoResourceTablePricer())) {
      PricingResult result =
          pricer.start(Contexts.of(Settings.DEFAULTS, () -> true)).price(pricing);
      assertEquals(OptionalLong.empty(), result.leastReducedCost());
    }
  }

  @Test
  void copesWithABillionCopiesInABin() {
    PricingProblem pricing =
        pricesOf(
            List.of(ItemClass.of("dust", 1_000_000_000, 0, 0), ItemClass.of("a", 9, 3, 1)), 7, 7);
    for (Pricer pricer :
        List.of(new LabellingPricer(), new FittingSetsPricer(), new TwoResourceTablePricer())) {
      assertEquals(
          Column.ofCounts(0, new int[] {1_000_000_000, 2}),
          start(pricer, Settings.DEFAULTS).price(pricing).columns().getFirst());
    }
  }

  @Test
  void theTableObjectsWhereItDoesNotFit() {
    Pricer table = new TwoResourceTablePricer();
    List<ItemClass> fine = List.of(ItemClass.of("a", 1, 7, 7), ItemClass.of("b", 1, 9, 9));
    List<ItemClass> coarse = List.of(ItemClass.of("a", 1, 7000, 7000));
    assertTrue(table.objection(pricesOf(fine, 100_000, 100_000).problem()).isPresent());
    assertTrue(table.objection(pricesOf(coarse, 100_000, 100_000).problem()).isEmpty());
    assertEquals(
        Optional.of("it needs exactly two resources"),
        table.objection(pricesOf(List.of(ItemClass.of("a", 1, 1)), 5).problem()));
  }

  /** Prices at which a bin costs 1 and each copy earns 10. */
  private static PricingProblem pricesOf(List<ItemClass> items, long... capacity) {
    PatternProblem problem =
        PatternProblem.of(
            items,
            List.of(BinType.of("bin", capacity)),
            List.of(Objective.of(Measure.of("bins", LinearTerm.perBin(1)))));
    long[] values = new long[items.size()];
    Arrays.fill(values, 10);
    return new PricingProblem(problem, new long[] {1}, new long[][] {values}, List.of(), 1, -1);
  }

  @Test
  void aHardSearchProvesWhatSufficesAndMissesNothingBelowIt() {
    int settled = 0;
    for (int seed = 0; seed < SEEDS / 4; seed++) {
      Random random = new Random(seed * 7919L);
      int resources = 2 + seed % 3;
      List<ItemClass> items =
          Stream.generate(() ->
                  ItemClass.of(
                      "item", 1 + random.nextInt(2), random.longs(resources, 0, 5).toArray()))
              .limit(8)
              .toList();
      long[] values =
          items.stream()
              .mapToLong(item -> 10 * LongStream.of(item.size()).sum() + random.nextInt(-3, 4))
              .toArray();
      PatternProblem problem = pricesOf(items, random.longs(resources, 8, 16).toArray()).problem();
      PricingProblem free =
          new PricingProblem(problem, new long[] {0}, new long[][] {values}, List.of(), 1, -1);
      long gain =
          -RandomPrices.allColumns(free).stream().mapToLong(free::reducedCost).min().orElseThrow();
      long least = -random.nextInt(8);
      PricingProblem pricing =
          new PricingProblem(
                  problem, new long[] {gain + least}, new long[][] {values}, List.of(), 1, -1)
              .withSufficientBound(-random.nextInt(8));
      PricingResult result =
          start(new FittingSetsPricer(), Settings.DEFAULTS.with("steps", "1")).price(pricing);
      long bound = result.leastReducedCost().orElseThrow();
      assertTrue(bound <= least, "seed " + seed);
      assertTrue(!result.columns().isEmpty() || bound >= pricing.sufficientBound(), "seed " + seed);
      settled += result.columns().isEmpty() && bound < pricing.threshold() ? 1 : 0;
    }
    assertTrue(settled > 0, "no search was hard");
  }
}
