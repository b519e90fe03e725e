package org.packwright.tests.heuristics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.tests.Services;
import org.packwright.tests.vector.SmallOrder;

class OverloadSearchTest {
  private static final Pipeline ALONE =
      Pipeline.named("alone")
          .use(Kind.SOLVER, "heuristics")
          .use(Kind.BOUND, "continuous")
          .use(Kind.HEURISTIC, "overload-search");

  private static Result solve(Instance instance, Pipeline pipeline) {
    return Services.get(Engine.class).solve(Request.of(instance).withPipeline(pipeline));
  }

  /** Items cut from so many bins of 1000 in each of three resources, leaving 10 of each. */
  private static Instance cutFrom(int bins, int stock) {
    Random random = new Random(bins);
    List<Fields> items = new ArrayList<>();
    for (int bin = 0; bin < bins; bin++) {
      long[] left = {990, 990, 990};
      for (int piece = 0; piece < 6; piece++) {
        List<Long> size = new ArrayList<>();
        for (int d = 0; d < left.length; d++) {
          size.add(piece == 5 ? left[d] : random.nextLong(80, 195));
          left[d] -= size.getLast();
        }
        items.add(Fields.of("id", "i" + items.size(), "size", size));
      }
    }
    Collections.shuffle(items, random);
    Fields bin = Fields.of("id", "bin", "capacity", List.of(1000, 1000, 1000), "max", stock);
    return new Instance(
        "cut", Fields.of("problem", "bin-packing", "bins", List.of(bin), "items", items));
  }

  @Test
  void findsATightPackingThatFirstFitMisses() {
    Instance instance = cutFrom(8, 20);
    Result start = solve(instance, ALONE.set("overload-search", "effort", 0));
    assertTrue(start.objective().getFirst().intValueExact() > 8);
    Result result = solve(instance, ALONE.set("overload-search", "effort", 1000));
    assertEquals(List.of(BigDecimal.valueOf(8)), result.objective());
    assertEquals(
        result.bins(), solve(instance, ALONE.set("overload-search", "effort", 1000)).bins());
  }

  @Test
  void worksItsWayDownToAShortStock() {
    Result result = solve(cutFrom(8, 8), ALONE.set("overload-search", "effort", 1000));
    assertEquals(Result.Status.OPTIMAL, result.status());
  }

  @Test
  void matchesEnumerationOnSmallOrders() {
    for (int seed = 0; seed < 24; seed++) {
      SmallOrder order = new SmallOrder(seed, 1 + seed % 4, true);
      Result result = solve(order.instance(), ALONE);
      assertEquals(
          order.optimum().orElseThrow(),
          result.objective().getFirst().longValueExact(),
          "seed " + seed);
    }
  }

  @Test
  void findsTheCheapestMixOfBinTypes() {
    Fields data = cutFrom(8, 5).data();
    Fields twice = Fields.of("id", "twice", "capacity", List.of(2000, 2000, 2000), "cost", 21);
    Instance mixed =
        new Instance(
            "mixed",
            data.with("bins", List.of(data.rows("bins").getFirst().with("cost", 10), twice)));
    Result result =
        solve(mixed, ALONE.use(Kind.BOUND, "fleet").set("overload-search", "effort", 1000));
    assertEquals(Result.Status.OPTIMAL, result.status());
    assertEquals(82, result.objective().getFirst().intValueExact());
  }
}
