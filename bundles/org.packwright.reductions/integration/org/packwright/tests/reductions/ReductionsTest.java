package org.packwright.tests.reductions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Settings;
import org.packwright.api.model.Column;
import org.packwright.api.model.MinimumLoad;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Tightening;
import org.packwright.api.solve.Reduction;
import org.packwright.tests.GivenProblem;
import org.packwright.tests.Harness;
import org.packwright.tests.Partitions;
import org.packwright.tests.RandomProblems;

class ReductionsTest {
  @ParameterizedTest
  @ValueSource(strings = {"waste-limit", "reduced-cost-fixing", "enumeration"})
  void noOptimumIsLost(String id) {
    Pipeline pipeline =
        Pipeline.DEFAULT
            .use(Kind.REDUCTION, id)
            .use(Kind.BOUND)
            .use(Kind.HEURISTIC, "worst-fit")
            .use(Kind.CUTS)
            .use(Kind.PRICER, "inspection", "knapsack-table")
            .set("waste-limit", "up-to", 1);
    for (int seed = 0; seed < 40; seed++) {
      long[] sizes = new Random(seed).longs(11, 20, 50).toArray();
      OptionalLong optimum =
          Partitions.cheapest(
              sizes.length,
              bin ->
                  bin.mapToLong(item -> sizes[item]).sum() <= 100
                      ? OptionalLong.of(1)
                      : OptionalLong.empty());
      GivenProblem.assertProves(
          optimum,
          GivenProblem.solve(RandomProblems.classic(100, sizes), pipeline),
          "seed " + seed);
    }
  }

  @Test
  void aBinMayWasteNoMoreThanAWholeBetterPacking() {
    PatternProblem problem = RandomProblems.classic(100, 60, 55, 45, 37);
    Harness context = new Harness(problem, Settings.DEFAULTS);
    context.offer(Packing.of(List.of(Column.of(0, 0), Column.of(0, 1), Column.of(0, 2, 3))));
    List<Tightening> limits =
        Harness.component(Reduction.class, "waste-limit").start(context).beforeLp(problem);
    assertArrayEquals(new long[] {97}, ((MinimumLoad) limits.getFirst()).byType());
  }
}
