package org.packwright.tests.cartons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.tests.Efforts;
import org.packwright.tests.Harness;
import org.packwright.tests.Services;

class CartonsTest {
  private static final int SEEDS = Integer.getInteger("cartons.seeds", 40);
  private static final Engine ENGINE = Services.get(Engine.class);
  private static final Fields CARRIER =
      Fields.of("length", 80, "width", 60, "height", 60, "girthPlusLength", 300);

  private static Result solve(Instance instance, Pipeline pipeline) {
    Result result = ENGINE.solve(Request.of(instance).withPipeline(pipeline));
    assertNotEquals(
        Result.Status.ERROR, result.status(), result.message() + " in " + instance.name());
    return result;
  }

  private static Pipeline only(String solver) {
    return Pipeline.DEFAULT
        .use(Kind.SOLVER, solver)
        .use(Kind.HEURISTIC)
        .use(Kind.BOUND, "carton-volume", "carton-bin-packing");
  }

  private static List<Long> whole(List<BigDecimal> values) {
    return values.stream().map(BigDecimal::longValueExact).toList();
  }

  private static Instance order(Fields limits, Fields... boxes) {
    return new Instance(
        "order",
        Fields.of(
            "problem",
            "cartons",
            "limits",
            limits,
            "secondObjective",
            "area",
            "boxes",
            List.of(boxes)));
  }

  private static Fields box(Number length, Number width, Number height, int count) {
    return Fields.of("length", length, "width", width, "height", height, "count", count);
  }

  private static void assertProven(List<Long> optimum, Result result) {
    assertEquals(optimum, whole(result.objective()), result.instance());
    assertEquals(Result.Status.OPTIMAL, result.status(), result.instance());
  }

  @Test
  void exampleOneOfThePaperKeepsEqualBoxesTogether() {
    Instance example =
        order(Fields.of("length", 2, "width", 2, "height", 2), box(1, 1, 1, 2), box(2, 1, 1, 2));
    for (Pipeline pipeline :
        List.of(Pipeline.DEFAULT, only("carton-parametric"), only("carton-homogeneous"))) {
      assertProven(List.of(2L, 6L), solve(example, pipeline));
    }
  }

  @Test
  void theDefaultProvesSmallOrders() {
    for (int seed = 0; seed < SEEDS; seed++) {
      boolean stacking = seed % 2 == 0;
      SmallOrder order = SmallOrder.random(seed, stacking, (stacking ? 3 : 4) + seed % 3);
      List<Long> optimum = order.optimum();
      assertProven(optimum, solve(order.instance(), Pipeline.DEFAULT));
      Pipeline unaided =
          Pipeline.DEFAULT
              .use(Kind.BOUND)
              .use(Kind.HEURISTIC, "carton-fill")
              .set("carton-fill", "tries", 1);
      assertProven(optimum, solve(order.instance(), unaided));
    }
  }

  @Test
  void noBoundExceedsTheOptimum() {
    for (int seed = 1000; seed < 1000 + SEEDS / 2; seed++) {
      SmallOrder order = SmallOrder.random(seed, seed % 2 == 0, 5);
      List<Long> optimum = order.optimum();
      for (String bound :
          List.of(
              "carton-volume",
              "carton-heights",
              "carton-scales",
              "carton-bars",
              "carton-bin-packing")) {
        Result result =
            solve(
                order.instance(),
                Pipeline.DEFAULT
                    .use(Kind.SOLVER, "heuristics")
                    .use(Kind.BOUND, bound)
                    .use(Kind.HEURISTIC, "carton-fill"));
        List<Long> found = whole(result.bound());
        assertTrue(
            Arrays.compare(found.toArray(Long[]::new), optimum.toArray(Long[]::new)) <= 0,
            bound + " gives " + found + " for " + order);
      }
    }
  }

  @Test
  void algorithmOneIsExactOnEveryBackEnd() {
    for (int seed = 2000; seed < 2000 + SEEDS / 4; seed++) {
      SmallOrder order = SmallOrder.random(seed, seed % 2 == 0, 4);
      assertProven(
          order.optimum(),
          solve(
              order.instance(),
              only("carton-parametric").use(Kind.MIP, seed % 4 < 2 ? "scip" : "highs")));
    }
  }

  @Test
  void algorithmsTwoAndThreeLowerTheCapacityUntilEveryCartonHasALayout() {
    // By area two of these share a floor, but they cannot lie side by side.
    Instance order =
        order(Fields.of("length", 10, "width", 10, "height", 10), box(6, 6, 2, 4), box(7, 6, 3, 1));
    for (String solver : List.of("carton-sequential", "carton-homogeneous")) {
      assertEquals(
          List.of(5L, 186L),
          whole(solve(order, only(solver).set(solver, "greedy", false)).objective()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"vieira-1", "vieira-2", "vieira-3"})
  void everyComponentOfAPapersPresetContributes(String id) {
    Pipeline preset = Harness.component(Preset.class, id).pipeline();
    Efforts efforts = new Efforts();
    // The areas add up to two floors, but no two of them share one.
    Instance order =
        order(
            Fields.of("length", 10, "width", 10, "height", 10), box(8, 7, 2, 2), box(10, 8, 2, 1));
    assertProven(List.of(3L, 192L), efforts.add(Request.of(order).withPipeline(preset)));
    assertEquals(List.of(), efforts.idle(preset));
  }

  @Test
  void onlyAPinwheelFillsASquareWithFourBoxesAroundAFifth() {
    Instance order =
        order(
            Fields.of("length", 5, "width", 5, "height", 5), box(3, 2, 1, 400), box(1, 1, 1, 100));
    Pipeline columns =
        Pipeline.DEFAULT
            .use(Kind.SOLVER, "branch-and-price")
            .use(Kind.HEURISTIC, "carton-dive")
            .set("carton-dive", "probes", 30);
    assertProven(
        List.of(100L, 2500L), solve(order, columns.use(Kind.PRICER, "guillotine", "five-block")));
    Result cutOnly = solve(order, columns.use(Kind.PRICER, "guillotine"));
    assertEquals(134, cutOnly.objective().getFirst().intValue());
    assertEquals(
        100, cutOnly.bound().getFirst().intValue(), "a pricer of some layouts proves nothing");
  }

  @Test
  void barsAndScalesProveWhatAreaCannot() {
    // Two 6 by 6 boxes have the area to share a 10 by 10 floor, but no line has room for both.
    Instance order =
        order(
            Fields.of("length", 10, "width", 10, "height", 10), box(6, 6, 1, 20), box(4, 1, 1, 1));
    Pipeline bounds =
        Pipeline.DEFAULT.use(Kind.SOLVER, "heuristics").use(Kind.HEURISTIC, "carton-fill");
    Map.of("carton-volume", 8, "carton-bin-packing", 10, "carton-bars", 20, "carton-scales", 20)
        .forEach((bound, cartons) ->
            assertEquals(
                cartons,
                solve(order, bounds.use(Kind.BOUND, bound)).bound().getFirst().intValue(),
                bound));
  }

  @Test
  void stackedShoeBoxesFillTheirCartonsExactly() {
    Instance flat = order(CARRIER, box(20, 10, 25, 96), box(10, 10, 12.5, 192));
    Instance stacked =
        new Instance(
            "stacked", flat.data().with("stacking", true).with("secondObjective", "volume"));
    assertProven(List.of(3L, 720_000L), solve(stacked, Pipeline.DEFAULT));
  }

  @Test
  void aBoxThatFitsNoCartonIsNamed() {
    Result result =
        solve(
            order(CARRIER, box(10, 10, 10, 3), box(70, 61, 10, 1).with("id", "boots")),
            Pipeline.DEFAULT);
    assertEquals(Result.Status.INFEASIBLE, result.status());
    assertTrue(result.message().contains("\"boots\""), result.message());
  }

  @Test
  void anEmptyOrderNeedsNoCarton() {
    assertProven(List.of(0L, 0L), solve(order(CARRIER), Pipeline.DEFAULT));
  }

  @Test
  void decimalsAddUpExactly() {
    Result result =
        solve(
            order(
                Fields.of("length", 0.3, "width", 0.1, "height", 0.1),
                box(0.1, 0.1, 0.1, 1),
                box(0.2, 0.1, 0.1, 1)),
            Pipeline.DEFAULT);
    assertEquals(List.of(BigDecimal.ONE, new BigDecimal("0.03")), result.objective());
  }
}
