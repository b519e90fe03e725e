package org.packwright.tests.binpacking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Result;
import org.packwright.tests.Harness;

/** Whole pipelines against exhaustive enumeration, over the whole JSON form. */
class EnumerationTest {

  @ParameterizedTest
  @CsvSource({
    "default, 200, true",
    "baldi-2014, 25, true",
    "pessoa-2021, 60, true",
    "textbook, 60, true",
    "arc-flow, 25, true",
    "assignment, 25, true",
    "baldi-2011, 20, false",
    "baldi-2014-beam, 40, false",
    "heuristics, 60, false"
  })
  void presetAgreesWithEnumeration(String id, int rounds, boolean exact) {
    Pipeline pipeline =
        id.equals("default") ? Pipeline.DEFAULT : Harness.component(Preset.class, id).pipeline();
    // The compact models cannot state a choice among sizes.
    boolean compact = id.equals("arc-flow") || id.equals("assignment");
    Random random = new Random(id.hashCode());
    for (int round = 0; round < rounds; round++) {
      Instance instance = Orders.random(random);
      if (!compact
          || instance.data().rows("items").stream().noneMatch(item -> item.has("alternatives"))) {
        compare(instance, pipeline, exact);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"column-generation", "lb3"})
  void lpBoundsHold(String id) {
    Pipeline pipeline =
        Pipeline.named(id)
            .use(Kind.SOLVER, "heuristics")
            .use(Kind.BOUND, id)
            .use(Kind.HEURISTIC, "worst-fit");
    Random random = new Random(id.hashCode());
    int proven = 0;
    for (int round = 0; round < 40; round++) {
      proven +=
          compare(Orders.random(random), pipeline, false).status() == Result.Status.OPTIMAL ? 1 : 0;
    }
    assertTrue(proven >= 15, proven + " proven");
  }

  @Test
  void thePatternMipSettlesRootsThatWouldBranch() {
    Pipeline pipeline =
        Harness.component(Preset.class, "textbook")
            .pipeline()
            .use(Kind.BRANCHING, "total-cost", "unpacked-items", "bin-count", "vanderbeck")
            .use(Kind.REDUCTION, "pattern-mip")
            .set("pattern-mip", "after", 1);
    Random random = new Random(5);
    int settled = 0;
    for (int round = 0; round < 80; round++) {
      Instance instance = Orders.random(random);
      boolean atRoot = compare(instance, pipeline, true).nodes() == 1;
      settled += atRoot && Orders.solve(instance, pipeline.use(Kind.REDUCTION)).nodes() > 1 ? 1 : 0;
    }
    assertTrue(settled >= 5, settled + " settled");
  }

  private static Result compare(Instance instance, Pipeline pipeline, boolean exact) {
    OptionalDouble optimum = OrderOracle.optimum(instance);
    Result result = Orders.solve(instance, pipeline);
    String story = instance.data() + " has the optimum " + optimum + ", but got " + result;
    assertNotEquals(Result.Status.ERROR, result.status(), story);
    if (exact || result.status() == Result.Status.INFEASIBLE) {
      assertEquals(
          optimum.isPresent() ? Result.Status.OPTIMAL : Result.Status.INFEASIBLE,
          result.status(),
          story);
    }
    if (result.hasPacking()) {
      double value = Orders.variant().check(instance, result.bins()).getFirst().doubleValue();
      assertEquals(result.objective().getFirst().doubleValue(), value, story);
      assertTrue(optimum.isPresent() && value >= optimum.getAsDouble(), story);
      assertTrue(result.bound().getFirst().doubleValue() <= optimum.getAsDouble(), story);
      assertTrue(result.status() != Result.Status.OPTIMAL || value == optimum.getAsDouble(), story);
    }
    return result;
  }
}
