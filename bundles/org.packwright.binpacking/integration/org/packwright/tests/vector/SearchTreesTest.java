package org.packwright.tests.vector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.tests.Services;

/** Holds whole trees against enumeration, with no heuristic or bound to hide a fault. */
class SearchTreesTest {
  private static final int SEEDS = Integer.getInteger("packwright.seeds", 24);

  @ParameterizedTest
  @CsvSource({
    "labelling, vanderbeck",
    "fitting-sets, vanderbeck",
    "two-resource-table, resource vanderbeck",
    "labelling-heuristic labelling, resource vanderbeck",
    "fitting-sets, total-cost unpacked-items bin-count resource vanderbeck",
    "labelling, bin-count ryan-foster vanderbeck",
    "two-resource-table, unpacked-items ryan-foster resource vanderbeck"
  })
  void provesTheOptimum(String pricers, String rules) {
    Pipeline pipeline =
        Pipeline.named("bare")
            .use(Kind.SOLVER, "branch-and-price")
            .use(Kind.BOUND)
            .use(Kind.HEURISTIC)
            .use(Kind.CUTS)
            .use(Kind.REDUCTION)
            .use(Kind.SELECTION)
            .use(Kind.PRICER, pricers.split(" "))
            .use(Kind.BRANCHING, rules.split(" "));
    int branched = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      int resources = pricers.equals("two-resource-table") ? 2 : 1 + seed % 3;
      Result result = check(new SmallOrder(seed, resources, seed % 4 == 0), pipeline, seed);
      branched += result.nodes() > 1 ? 1 : 0;
    }
    assertTrue(branched >= SEEDS / 4, "only " + branched + " trees had more than a root");
  }

  @ParameterizedTest
  @CsvSource({"labelling", "fitting-sets", "two-resource-table"})
  void provesTheOptimumUnderCuts(String pricer) {
    Pipeline pipeline =
        Pipeline.named("cuts")
            .use(Kind.BOUND)
            .use(Kind.HEURISTIC)
            .use(Kind.CUTS, "rank-1")
            .use(Kind.PRICER, pricer);
    for (int seed = 0; seed < SEEDS; seed++) {
      check(new SmallOrder(seed, 2, seed % 4 == 0), pipeline, seed);
    }
  }

  @Test
  void theDefaultPipelineProvesTheOptimum() {
    for (int seed = 0; seed < SEEDS; seed++) {
      check(new SmallOrder(seed, 2 + seed % 4, seed % 3 == 0), Pipeline.DEFAULT, seed);
    }
  }

  private static Result check(SmallOrder order, Pipeline pipeline, int seed) {
    Result result =
        Services.get(Engine.class).solve(Request.of(order.instance()).withPipeline(pipeline));
    OptionalLong optimum = order.optimum();
    String context = "seed " + seed + ": " + result.message();
    assertEquals(
        optimum.isPresent() ? Result.Status.OPTIMAL : Result.Status.INFEASIBLE,
        result.status(),
        context);
    optimum.ifPresent(
        value -> assertEquals(value, result.objective().getFirst().longValueExact(), context));
    return result;
  }
}
