package org.packwright.tests.pricing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.packwright.api.component.Settings;
import org.packwright.api.model.Column;
import org.packwright.api.model.ComponentBounds;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.MaximumLoad;
import org.packwright.api.model.Merge;
import org.packwright.api.model.MinimumLoad;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Rank1Term;
import org.packwright.api.model.RuleCost;
import org.packwright.api.model.RuleRestriction;
import org.packwright.api.model.StateChanges;
import org.packwright.api.model.Term;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingProblem.Penalty;
import org.packwright.api.solve.PricingResult;
import org.packwright.tests.Harness;
import org.packwright.tests.RandomRule;

/**
 * Holds the pricers against enumeration, on random rules under random branchings, cuts and waste
 * limits.
 */
class RulePricingTest {
  private static final int SEEDS = Integer.getInteger("packwright.seeds", 1500);

  @Test
  void theRuleTableMissesNothing() {
    check("rule-table", Settings.DEFAULTS, 1, SEEDS);
  }

  @Test
  void aCoarseRuleTableMissesNothing() {
    check("rule-table", Settings.DEFAULTS.with("cells", "100"), 1009, SEEDS);
  }

  @Test
  void pricersThatKnowNothingOfRulesMissNothing() {
    check("branch-and-bound", Settings.DEFAULTS, 1, SEEDS / 4);
    check("fitting-sets", Settings.DEFAULTS, 1, SEEDS / 4);
  }

  private static void check(String id, Settings settings, long unit, int seeds) {
    int improving = 0;
    for (int seed = 0; seed < seeds; seed++) {
      String said = id + ", seed " + seed;
      Random random = new Random(seed * 7919L);
      RandomRule rule = new RandomRule(random, 7, unit);
      PatternProblem root = rule.problem();
      PricingProblem pricing = prices(narrowed(root, random, unit), random);
      Set<Column> valid = valid(pricing.problem(), rule);
      List<Column> useful =
          valid.stream()
              .filter(column ->
                  column.size() == 0
                      || pricing.problem().restrictions().stream()
                          .allMatch(limit -> limit.admits(pricing.problem().expand(column))))
              .toList();
      long least = useful.stream().mapToLong(pricing::reducedCost).min().orElse(Long.MAX_VALUE);
      Pricer.Worker worker = Harness.component(Pricer.class, id).start(new Harness(root, settings));

      PricingResult result = worker.price(pricing);
      assertTrue(valid.containsAll(result.columns()), said);
      long bound = result.leastReducedCost().orElseThrow();
      assertTrue(bound <= least, said);
      assertEquals(least < pricing.threshold(), !result.columns().isEmpty(), said);
      if (least < pricing.threshold()) {
        assertEquals(least, pricing.reducedCost(result.columns().getFirst()), said);
        assertEquals(least, bound, said);
        improving++;
      }

      long limit = random.nextInt(40);
      List<Column> listed = worker.enumerate(pricing, limit, 10_000).orElseThrow();
      assertEquals(
          useful.stream()
              .filter(column -> pricing.reducedCost(column) <= limit)
              .collect(Collectors.toSet()),
          Set.copyOf(listed),
          said);
      assertEquals(Set.copyOf(listed).size(), listed.size(), said);
    }
    assertTrue(
        improving > seeds / 5 && improving < seeds * 9 / 10,
        "both answers must be tried: " + improving);
  }

  private static PatternProblem narrowed(PatternProblem root, Random random, long unit) {
    PatternProblem problem = root;
    for (int step = random.nextInt(5); step > 0; step--) {
      int one = random.nextInt(problem.items().size());
      int other = random.nextInt(problem.items().size());
      boolean mergeable =
          Math.min(problem.item(one).count(), problem.item(other).count()) >= (one == other ? 2 : 1)
              && Arrays.binarySearch(problem.conflictsOf(one), other) < 0;
      problem =
          problem.with(
              mergeable && random.nextInt(4) > 0
                  ? new Merge(one, other)
                  : new Conflict(one, other));
    }
    long[] sizes = root.items().stream().mapToLong(item -> item.size()[0]).toArray();
    return switch (random.nextInt(6)) {
      case 0 ->
          problem.with(
              new MinimumLoad(random.longs(root.binTypes().size(), 0, 14 * unit).toArray(), sizes));
      case 1 -> problem.with(new MaximumLoad(random.nextLong(16 * unit), sizes));
      default -> problem;
    };
  }

  private static PricingProblem prices(PatternProblem problem, Random random) {
    RuleRestriction rule = RuleRestriction.of(problem).orElseThrow();
    int classes = problem.originalClasses();
    List<Penalty> penalties = new ArrayList<>();
    if (problem.objective().measure().term() instanceof RuleCost cost) {
      penalties.add(new Penalty(cost, random.nextInt(-2, 8)));
    }
    for (int count = random.nextInt(4); count > 0; count--) {
      List<Integer> some = random.ints(3, 0, classes).distinct().sorted().boxed().toList();
      Term term =
          switch (random.nextInt(3)) {
            case 0 -> new Rank1Term(some, Collections.nCopies(some.size(), 1), 2, Optional.empty());
            case 1 -> new StateChanges(rule, some.getFirst(), some.getLast() + 1);
            default ->
                new ComponentBounds(
                    OptionalInt.empty(),
                    some.stream()
                        .skip(1)
                        .map(item -> new ComponentBounds.AtLeast(item, 1))
                        .toList());
          };
      penalties.add(new Penalty(term, random.nextInt(-20, 30)));
    }
    int types = problem.binTypes().size();
    long[][] values = new long[types][];
    Arrays.setAll(values, _ -> random.longs(problem.items().size(), -15, 35).toArray());
    return new PricingProblem(
        problem, random.longs(types, -5, 50).toArray(), values, penalties, 10, -1);
  }

  /**
   * The columns that the rule's own reading and the conflicts allow; the API must agree on each.
   */
  private static Set<Column> valid(PatternProblem problem, RandomRule rule) {
    List<Column> all =
        new ArrayList<>(
            IntStream.range(0, problem.binTypes().size()).mapToObj(Column::of).toList());
    for (int item = 0; item < problem.items().size(); item++) {
      for (Column column : List.copyOf(all)) {
        for (int count = 1; count <= problem.item(item).count(); count++) {
          all.add(column.withCount(item, count));
        }
      }
    }
    Set<Column> valid = new HashSet<>();
    for (Column column : all) {
      boolean apart =
          IntStream.range(0, column.size())
              .map(column::item)
              .allMatch(item ->
                  IntStream.of(problem.conflictsOf(item))
                      .allMatch(rival -> column.countOf(rival) <= (rival == item ? 1 : 0)));
      OptionalLong cost = rule.costOf(problem.expand(column));
      assertEquals(apart && cost.isPresent(), problem.admits(column));
      if (apart && cost.isPresent()) {
        assertEquals(
            cost.getAsLong(), problem.valueOf(problem.objective().measure().term(), column));
        valid.add(column);
      }
    }
    return valid;
  }
}
