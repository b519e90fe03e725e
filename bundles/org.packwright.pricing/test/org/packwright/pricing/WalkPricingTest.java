package org.packwright.pricing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.packwright.api.component.Settings;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Merge;
import org.packwright.api.model.MinimumLoad;
import org.packwright.api.model.Objective;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Rank1Term;
import org.packwright.api.model.Restriction;
import org.packwright.api.model.Term;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;

/** Holds the exact pricers against a list of all patterns. */
class WalkPricingTest {
  /** Pays or charges for having both of two classes; the pricers know nothing of it. */
  private record Both(int first, int second) implements Term {
    @Override
    public long valueOf(Column column) {
      return Math.min(1, column.countOf(first) * column.countOf(second));
    }

    @Override
    public long most() {
      return 1;
    }
  }

  private record EvenCount(int item) implements Restriction {
    @Override
    public boolean admits(Column column) {
      return column.countOf(item) % 2 == 0;
    }

    @Override
    public String describe(PatternProblem problem) {
      return "even";
    }
  }

  private static Context context(Settings settings) {
    return (Context)
        Proxy.newProxyInstance(
            Context.class.getClassLoader(),
            new Class<?>[] {Context.class},
            (_, method, _) -> method.getName().equals("settings") ? settings : false);
  }

  private static PatternProblem problem(Random random, int dimensions) {
    int classes = 3 + random.nextInt(4);
    List<ItemClass> items =
        IntStream.range(0, classes)
            .mapToObj(i ->
                ItemClass.of(
                    "i" + i, 1 + random.nextInt(5), random.longs(dimensions, 0, 45).toArray()))
            .toList();
    List<BinType> types =
        IntStream.range(0, 1 + random.nextInt(2))
            .mapToObj(t ->
                new BinType(
                    "t" + t,
                    random.longs(dimensions, 30, 90).toArray(),
                    0,
                    BinType.UNLIMITED,
                    BitSet.valueOf(new long[] {random.nextInt(3)})))
            .toList();
    PatternProblem problem =
        PatternProblem.of(
            items,
            types,
            List.of(Objective.of(Measure.of("bins", LinearTerm.perAnyBin(types.size(), 1)))));
    for (int step = random.nextInt(4); step > 0; step--) {
      int a = random.nextInt(problem.items().size());
      int b = random.nextInt(problem.items().size());
      boolean mergeable =
          a != b
              && problem.item(a).count() * problem.item(b).count() > 0
              && Arrays.binarySearch(problem.conflictsOf(a), b) < 0;
      problem =
          problem.with(mergeable && random.nextBoolean() ? new Merge(a, b) : new Conflict(a, b));
    }
    if (dimensions == 1 && random.nextInt(3) == 0) {
      problem =
          problem.with(
              new MinimumLoad(
                  types.stream()
                      .mapToLong(type -> type.capacity()[0] - random.nextInt(8))
                      .toArray(),
                  items.stream().mapToLong(item -> item.size()[0]).toArray()));
    }
    return random.nextInt(5) == 0 ? problem.with(new EvenCount(1)) : problem;
  }

  private static PricingProblem prices(Random random, PatternProblem problem) {
    long[] shared = random.longs(problem.items().size(), -2000, 9000).toArray();
    long[][] values = new long[problem.binTypes().size()][];
    Arrays.setAll(
        values,
        _ -> random.nextBoolean() ? shared : random.longs(shared.length, -2000, 9000).toArray());
    List<PricingProblem.Penalty> penalties =
        Stream.<Term>of(
                new Both(0, 2),
                new Rank1Term(List.of(0, 1, 2), List.of(1, 1, 1), 2, Optional.empty()),
                new Rank1Term(List.of(0, 2), List.of(2, 1), 3, Optional.of(new BitSet())))
            .filter(_ -> random.nextInt(3) == 0)
            .map(term -> new PricingProblem.Penalty(term, random.nextInt(-3000, 9000)))
            .toList();
    return new PricingProblem(
        problem, random.longs(values.length, 0, 25_000).toArray(), values, penalties, 10_000, -10);
  }

  private static void list(PatternProblem problem, Column column, int item, List<Column> all) {
    if (item == problem.items().size()) {
      if (problem.admits(column)
          && problem.restrictions().stream()
              .allMatch(rule -> rule.admits(problem.expand(column)))) {
        all.add(column);
      }
      return;
    }
    for (int count = 0;
        count <= problem.item(item).count() && problem.load(column.withCount(item, count), 0) <= 90;
        count++) {
      list(problem, column.withCount(item, count), item + 1, all);
    }
  }

  private static void check(Pricer pricer, Settings settings, int mostDimensions) {
    Random random = new Random(1);
    Pricer.Worker worker = pricer.start(context(settings));
    for (int trial = 0; trial < 600; trial++) {
      PatternProblem problem = problem(random, 1 + random.nextInt(mostDimensions));
      PricingProblem pricing = prices(random, problem);
      List<Column> all = new ArrayList<>();
      IntStream.of(pricing.openBinTypes()).forEach(type -> list(problem, Column.of(type), 0, all));
      all.removeIf(column -> column.size() == 0);
      long least = all.stream().mapToLong(pricing::reducedCost).min().orElse(0);
      PricingResult result = worker.price(pricing);
      String where = "trial " + trial;
      assertTrue(
          result.leastReducedCost().orElseThrow() <= Math.min(least, 0) || least >= 0, where);
      assertTrue(result.leastReducedCost().orElseThrow() >= Math.min(least, 0) - 20, where);
      assertEquals(least < pricing.threshold(), !result.columns().isEmpty(), where);
      assertTrue(
          result.columns().stream()
              .allMatch(column ->
                  problem.admits(column) && pricing.reducedCost(column) < pricing.threshold()),
          where);
      Set<Column> listed =
          worker.enumerate(pricing, 3000, 100_000).orElseThrow().stream()
              .filter(column -> column.size() > 0)
              .collect(Collectors.toSet());
      assertEquals(
          all.stream()
              .filter(column -> pricing.reducedCost(column) <= 3000)
              .collect(Collectors.toSet()),
          listed,
          where);
    }
  }

  @Test
  void theTableMissesNothing() {
    check(new KnapsackTablePricer(), Settings.DEFAULTS, 1);
  }

  @Test
  void aCoarseTableMissesNothing() {
    check(new KnapsackTablePricer(), Settings.DEFAULTS.with("cells", "20"), 1);
  }

  @Test
  void branchAndBoundMissesNothing() {
    check(new BranchAndBoundPricer(), Settings.DEFAULTS, 3);
  }

  @Test
  void aTableThatKeepsFewRowsMissesNothing() {
    check(new KnapsackTablePricer(), Settings.DEFAULTS.with("cells", "1440"), 1);
    Random random = new Random(2);
    Pricer.Worker sparse =
        new KnapsackTablePricer().start(context(Settings.DEFAULTS.with("cells", "64000")));
    for (int trial = 0; trial < 100; trial++) {
      List<ItemClass> items =
          random
              .longs(40, 60, 1500)
              .mapToObj(size -> ItemClass.of("item", 1 + random.nextInt(30), size))
              .toList();
      long[] values =
          items.stream().mapToLong(item -> 100 * item.size()[0] + random.nextInt(2000)).toArray();
      long[] best = new long[4001];
      for (int item = 0; item < values.length; item++) {
        int size = (int) items.get(item).size()[0];
        for (long copy = 0; copy < items.get(item).count(); copy++) {
          for (int room = 4000; room >= size; room--) {
            best[room] = Math.max(best[room], best[room - size] + values[item]);
          }
        }
      }
      PatternProblem problem =
          PatternProblem.of(
              items,
              List.of(BinType.of("bin", 4000)),
              List.of(Objective.of(Measure.of("bins", LinearTerm.perBin(1)))));
      PricingProblem pricing =
          new PricingProblem(
              problem, new long[] {best[4000] - 2}, new long[][] {values}, List.of(), 1, -1);
      assertEquals(
          -2, pricing.reducedCost(sparse.price(pricing).columns().getFirst()), "trial " + trial);
    }
  }

  /** The cut's classes come last, so a walk meets its penalty only after countless fillings. */
  @Test
  void aCutOnTheSmallestItemsDoesNotMakeTheWalkEndless() {
    Random random = new Random(3);
    List<ItemClass> items =
        LongStream.concat(random.longs(80, 50, 150), LongStream.of(2, 3, 4))
            .mapToObj(size -> ItemClass.of("item", 1, size))
            .toList();
    long[] values =
        items.stream()
            .mapToLong(
                item -> item.size()[0] < 5 ? 100 * item.size()[0] + 30 : 100 * item.size()[0])
            .toArray();
    PatternProblem problem =
        PatternProblem.of(
            items,
            List.of(BinType.of("bin", 2000)),
            List.of(Objective.of(Measure.of("bins", LinearTerm.perBin(1)))));
    Term cut = new Rank1Term(List.of(80, 81, 82), List.of(1, 1, 1), 2, Optional.empty());
    Pricer.Worker worker = new KnapsackTablePricer().start(context(Settings.DEFAULTS));
    for (long penalty : new long[] {60, 55}) {
      PricingProblem pricing =
          new PricingProblem(
              problem,
              new long[] {200_030},
              new long[][] {values},
              List.of(new PricingProblem.Penalty(cut, penalty)),
              1,
              -1);
      assertEquals(penalty == 60, worker.price(pricing).columns().isEmpty());
    }
  }
}
