package org.packwright.trucks.pricing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Column;
import org.packwright.api.model.ComponentBounds;
import org.packwright.api.model.ComponentBounds.AtLeast;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.Merge;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;
import org.packwright.trucks.Orders;
import org.packwright.trucks.model.TruckStages;
import org.packwright.trucks.model.Wholeness;
import org.packwright.trucks.order.Splitting;

class TablePricingTest {
  private static final StopSignal NEVER = StopSignal.NEVER;

  @Test
  void agreesWithEnumerationUnderEveryRuleThatItHonours() {
    int improving = 0;
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed);
      PricingProblem pricing = prices(narrowed(order(seed), random), random);
      long least = Long.MAX_VALUE;
      for (int type : pricing.openBinTypes()) {
        least = Math.min(least, least(pricing, Column.of(type), 0));
      }
      PricingResult result = new TablePricing(NEVER, false, 5).price(pricing);
      assertEquals(
          Math.min(least, pricing.threshold()),
          result.leastReducedCost().orElseThrow(),
          "seed " + seed);
      assertEquals(least < pricing.threshold(), !result.columns().isEmpty(), "seed " + seed);
      PricingResult reduced = new TablePricing(NEVER, true, 5).price(pricing);
      assertEquals(result.columns().isEmpty(), reduced.columns().isEmpty(), "seed " + seed);
      for (Column column :
          Stream.concat(result.columns().stream(), reduced.columns().stream()).toList()) {
        assertTrue(pricing.problem().admits(column));
        assertTrue(pricing.reducedCost(column) < pricing.threshold());
      }
      improving += result.columns().isEmpty() ? 0 : 1;
    }
    assertTrue(improving > 100 && improving < 550, "both answers must be tried: " + improving);
  }

  private static PatternProblem order(int seed) {
    return Orders.problem(
        Orders.generated(
            seed,
            "products",
            6,
            "mean-pallets",
            2.5,
            "cold",
            0.6,
            "frozen",
            0.5,
            "truck-pallets",
            6,
            "truck-weight",
            seed % 2 == 0 ? 60 : 100_003,
            "weight-step",
            1,
            "splitting",
            Splitting.values()[seed % 3].id()));
  }

  private static PatternProblem narrowed(PatternProblem root, Random random) {
    PatternProblem problem = root;
    for (int step = random.nextInt(4); step > 0; step--) {
      int one = random.nextInt(root.items().size());
      int other = random.nextInt(problem.items().size());
      int kind = random.nextInt(3);
      if (kind == 0) {
        problem =
            problem.with(new Wholeness(one, (int) root.item(one).count(), random.nextBoolean()));
      } else if (kind == 1) {
        problem = problem.with(new Conflict(one, other));
      } else if (problem.admits(Column.of(2, one, other))) {
        problem = problem.with(new Merge(one, other));
      }
    }
    return problem;
  }

  private static PricingProblem prices(PatternProblem problem, Random random) {
    List<PricingProblem.Penalty> penalties = new ArrayList<>();
    TruckStages.splitTerm(problem)
        .ifPresent(term -> penalties.add(new PricingProblem.Penalty(term, random.nextInt(200))));
    for (int row = random.nextInt(4); row > 0; row--) {
      List<AtLeast> bounds =
          random
              .ints(random.nextInt(3), 0, problem.originalClasses())
              .distinct()
              .mapToObj(item -> new AtLeast(item, 1 + random.nextInt(2)))
              .toList();
      OptionalInt type =
          random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(random.nextInt(5));
      penalties.add(
          new PricingProblem.Penalty(new ComponentBounds(type, bounds), random.nextInt(-300, 300)));
    }
    long[] shared = random.longs(problem.items().size(), -100, 300).toArray();
    long[][] values = {
      shared, shared, random.longs(shared.length, -100, 300).toArray(), shared, shared
    };
    return new PricingProblem(
        problem, random.longs(5, 300, 1200).toArray(), values, penalties, 1000, -1);
  }

  private static long least(PricingProblem pricing, Column column, int item) {
    PatternProblem problem = pricing.problem();
    if (item == problem.items().size()) {
      return problem.admits(column) ? pricing.reducedCost(column) : Long.MAX_VALUE;
    }
    long least = Long.MAX_VALUE;
    for (int count = 0; count <= problem.item(item).count(); count++) {
      Column longer = column.withCount(item, count);
      if (problem.load(longer, 1) <= problem.binType(0).capacity()[1]) {
        least = Math.min(least, least(pricing, longer, item + 1));
      }
    }
    return least;
  }
}
