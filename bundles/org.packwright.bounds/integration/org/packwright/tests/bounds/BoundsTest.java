package org.packwright.tests.bounds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.packwright.api.component.Settings;
import org.packwright.api.model.BinLimits;
import org.packwright.api.model.BinType;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Objective;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.VolumeRelaxation;
import org.packwright.tests.AllPackings;
import org.packwright.tests.Harness;
import org.packwright.tests.RandomProblems;
import org.packwright.tests.Services;

class BoundsTest {
  private static final List<String> BOUNDS =
      List.of(
          "continuous",
          "martello-toth",
          "dual-feasible",
          "aggregate-knapsack",
          "rounding-problem",
          "cost-divisor",
          "fleet");

  private static long bound(String id, PatternProblem problem) {
    try {
      return Harness.bound(id, problem, Long.MAX_VALUE).bound(problem);
    } catch (InfeasibleException e) {
      return Long.MAX_VALUE;
    }
  }

  @Test
  void noBoundPassesTheOptimumAndNoLiftPassesAValue() {
    Random random = new Random(1);
    int lifted = 0;
    for (int round = 0; round < 400; round++) {
      PatternProblem problem = RandomProblems.next(random);
      NavigableSet<Long> values = AllPackings.values(problem);
      for (String id : BOUNDS) {
        assertTrue(
            values.isEmpty() || bound(id, problem) <= values.first(), id + " in round " + round);
        Bound.Worker worker =
            Harness.bound(id, problem, random.nextBoolean() ? Long.MAX_VALUE : random.nextInt(60));
        long before = Long.MIN_VALUE;
        for (long value = 0; value < 70; value++) {
          long rounded = worker.roundUp(problem, value);
          assertTrue(rounded >= Math.max(value, before), id + " falls in round " + round);
          assertEquals(Set.of(), values.subSet(value, rounded), id + " in round " + round);
          lifted += rounded > value ? 1 : 0;
          before = rounded;
        }
      }
    }
    assertTrue(lifted > 1000);
  }

  @Test
  void aggregateKnapsackIsTheOptimumOfItsModel() {
    Random random = new Random(2);
    for (int round = 0; round < 1500; round++) {
      List<ItemClass> items =
          new ArrayList<>(List.of(ItemClass.of("required", random.nextInt(300), 1)));
      for (int i = random.nextInt(7); i > 0; i--) {
        long size = 1 + random.nextInt(20);
        items.add(
            new ItemClass(
                "optional",
                new long[] {size},
                0,
                List.of(new ItemClass.Tier(1 + random.nextInt(3), random.nextLong(3 * size)))));
      }
      long[] capacities = random.longs(3, 4, 9).map(capacity -> 5 * capacity).toArray();
      long[] costs =
          LongStream.of(capacities)
              .map(capacity -> capacity + random.nextInt(2) * random.nextInt(9))
              .toArray();
      List<BinType> types =
          LongStream.of(capacities)
              .mapToObj(c -> BinType.of("bin", c).limited(random.nextInt(2), 1 + random.nextInt(9)))
              .toList();
      PatternProblem problem =
          PatternProblem.of(
                  items,
                  types,
                  List.of(
                      Objective.of(
                          new Measure("cost", LinearTerm.perBin(costs), Measure.Skipped.PENALTY))))
              .withMaxBins(random.nextBoolean() ? BinType.UNLIMITED : 3 + random.nextInt(9));
      assertEquals(
          cheapest(problem, lostProfits(problem), 0, 0, 0),
          bound("aggregate-knapsack", problem),
          "round " + round);
    }
  }

  /** The least profit lost with each volume to spare for optional items. */
  private static long[] lostProfits(PatternProblem problem) {
    long[] lost = new long[1200];
    Arrays.fill(lost, problem.items().stream().mapToLong(ItemClass::penalty).sum());
    for (ItemClass item : problem.items().subList(1, problem.items().size())) {
      int size = (int) item.size()[0];
      for (long copy = 0; copy < item.count(); copy++) {
        for (int volume = lost.length - 1; volume >= size; volume--) {
          lost[volume] =
              Math.min(lost[volume], lost[volume - size] - item.optional().getFirst().penalty());
        }
      }
    }
    return lost;
  }

  private static long cheapest(
      PatternProblem problem, long[] lost, int type, long bins, long volume) {
    if (type == problem.binTypes().size()) {
      long spare = volume - problem.item(0).count();
      return spare < 0 || bins > problem.maxBins() ? Long.MAX_VALUE : lost[(int) spare];
    }
    long best = Long.MAX_VALUE;
    BinType bin = problem.binType(type);
    for (long count = bin.least(); count <= bin.most(); count++) {
      long rest =
          cheapest(problem, lost, type + 1, bins + count, volume + count * bin.capacity()[0]);
      best =
          rest == Long.MAX_VALUE
              ? best
              : Math.min(best, rest + count * problem.binCost(type).orElseThrow());
    }
    return best;
  }

  @Test
  void eachBoundSeesWhatTheWeakerOneMisses() {
    PatternProblem large = RandomProblems.classic(100, 70, 70, 35, 35, 35);
    assertEquals(3, bound("continuous", large));
    assertEquals(4, bound("martello-toth", large));
    PatternProblem thirds =
        RandomProblems.classic(100, List.of(ItemClass.of("third", 2_000_001, 34)));
    assertEquals(680_001, bound("martello-toth", thirds));
    assertEquals(1_000_001, bound("dual-feasible", thirds));
  }

  @Test
  void theRoundingProblemSkipsSumsThatBinsCannotMake() {
    PatternProblem problem =
        PatternProblem.of(
            List.of(ItemClass.of("piece", 4, 5)),
            List.of(BinType.of("small", 6), BinType.of("large", 11)),
            List.of(Objective.of(Measure.of("cost", LinearTerm.perBin(70, 100)))));
    Bound.Worker worker = Harness.bound("rounding-problem", problem, 1000);
    assertEquals(200, worker.roundUp(problem, 101));
    // Three small bins cost 210, but are too small.
    assertEquals(240, worker.roundUp(problem, 201));
    PatternProblem node = problem.with(new BinLimits(1, 1, 1));
    assertEquals(240, worker.roundUp(node, 101));
    assertEquals(170, Harness.bound("cost-divisor", problem, 1000).roundUp(node, 101));
  }

  @Test
  void theRoundingProblemIsSolvedExactlyWithManyKinds() {
    Random random = new Random(6);
    VolumeRelaxation relaxation = Services.get(VolumeRelaxation.class);
    int lifted = 0;
    for (int round = 0; round < 40; round++) {
      List<ItemClass> items = new ArrayList<>(List.of(ItemClass.of("required", 30, 1)));
      random
          .longs(40, 5, 30)
          .forEach(size ->
              items.add(
                  new ItemClass(
                      "optional",
                      new long[] {size},
                      0,
                      List.of(new ItemClass.Tier(1, 1 + random.nextLong(9 * size))))));
      PatternProblem problem =
          PatternProblem.of(
              items,
              List.of(BinType.of("small", 40).limited(1, 5), BinType.of("large", 70).limited(0, 9)),
              List.of(
                  Objective.of(
                      new Measure("cost", LinearTerm.perBin(90, 150), Measure.Skipped.PENALTY))));
      Map<Long, Set<List<Long>>> binsByValue = roundingSolutions(problem);
      NavigableSet<Long> values = new TreeSet<>(binsByValue.keySet());
      long cutoff = values.first() + 30;
      Bound.Worker worker =
          Harness.bound("rounding-problem", problem, cutoff, Settings.DEFAULTS.with("kinds", "99"));
      for (long bound = values.first() - 2; bound <= values.lower(cutoff); bound++) {
        long next = values.ceiling(bound);
        assertEquals(next, worker.roundUp(problem, bound), "round " + round);
        long[] bins = relaxation.binsFrom(problem, bound, cutoff).orElseThrow();
        assertTrue(binsByValue.get(next).contains(List.of(bins[0], bins[1])), "round " + round);
        lifted += next > bound && bound > values.first() ? 1 : 0;
      }
    }
    assertTrue(lifted > 40, lifted + " lifted");
  }

  /** The bin counts with which rows (23) to (26) allow each value, for two bin types. */
  private static Map<Long, Set<List<Long>>> roundingSolutions(PatternProblem problem) {
    Map<Long, Long> loadByLoss = new HashMap<>(Map.of(0L, problem.item(0).count()));
    for (ItemClass item : problem.items().subList(1, problem.items().size())) {
      Map<Long, Long> next = new HashMap<>();
      loadByLoss.forEach((loss, load) -> {
        next.merge(loss, load + item.size()[0], Math::min);
        next.merge(loss + item.penalty(), load, Math::min);
      });
      loadByLoss = next;
    }
    Map<Long, Set<List<Long>>> solutions = new HashMap<>();
    BinType small = problem.binType(0);
    BinType large = problem.binType(1);
    for (long a = small.least(); a <= small.most(); a++) {
      for (long b = large.least(); b <= large.most(); b++) {
        long cost = a * problem.binCost(0).orElseThrow() + b * problem.binCost(1).orElseThrow();
        for (Map.Entry<Long, Long> choice : loadByLoss.entrySet()) {
          if (choice.getValue() <= a * small.capacity()[0] + b * large.capacity()[0]) {
            solutions
                .computeIfAbsent(cost + choice.getKey(), _ -> new HashSet<>())
                .add(List.of(a, b));
          }
        }
      }
    }
    return solutions;
  }

  @Test
  void tooLittleStockNamesTheBins() {
    PatternProblem problem =
        PatternProblem.of(
            List.of(ItemClass.of("long", 4, 8), ItemClass.of("short", 1, 2)),
            List.of(BinType.of("small", 5), BinType.of("large", 8).limited(0, 3)),
            List.of(Objective.of(Measure.of("cost", LinearTerm.perBin(1, 1)))));
    assertEquals(
        "too little stock: the bins that may be used have room for at most 75% of the required items that fit only \"large\"",
        assertThrows(
                InfeasibleException.class,
                () -> Harness.bound("continuous", problem, Long.MAX_VALUE).bound(problem))
            .getMessage());
  }

  @Test
  void theFleetIsTheCheapestWithVolumeInEveryResource() {
    Random random = new Random(5);
    for (int round = 0; round < 300; round++) {
      long[] size = random.longs(3, 0, 5).toArray();
      int copies = 1 + random.nextInt(40);
      long[] costs = random.longs(3, 0, 30).toArray();
      List<BinType> types =
          Stream.generate(() ->
                  BinType.of("bin", random.longs(3, 4, 30).toArray())
                      .limited(random.nextInt(2), 1 + random.nextInt(8)))
              .limit(3)
              .toList();
      long cheapest = Long.MAX_VALUE;
      for (int code = 0; code < 1000; code++) {
        int[] bins = {code % 10, code / 10 % 10, code / 100};
        if (IntStream.range(0, 3)
                .allMatch(t -> bins[t] >= types.get(t).least() && bins[t] <= types.get(t).most())
            && IntStream.range(0, 3)
                .allMatch(d ->
                    IntStream.range(0, 3).mapToLong(t -> bins[t] * types.get(t).capacity()[d]).sum()
                        >= copies * size[d])) {
          cheapest =
              Math.min(cheapest, IntStream.range(0, 3).mapToLong(t -> bins[t] * costs[t]).sum());
        }
      }
      PatternProblem problem =
          PatternProblem.of(
              List.of(ItemClass.of("item", copies, size)),
              types,
              List.of(Objective.of(Measure.of("cost", LinearTerm.perBin(costs)))));
      long bound = bound("fleet", problem);
      // The check of the stock also counts whole items, so it may know more.
      assertTrue(
          bound == cheapest || bound == Long.MAX_VALUE && bound("continuous", problem) == bound,
          "round " + round);
    }
  }
}
