package org.packwright.tests.trucks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleContext;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.tests.Services;
import org.packwright.tests.trucks.SmallOrder.Line;

class TruckLoadingTest {
  private static final int SEEDS = Integer.getInteger("packwright.seeds", 12);
  private static final List<String> RULES =
      List.of(
          "business-today",
          "surrogate-ffd",
          "surrogate-bfd",
          "surrogate-wfd",
          "block-a",
          "block-b",
          "block-c",
          "density-d",
          "density-e",
          "single-class");
  private static final Pipeline HEURISTICS =
      Pipeline.named("heuristics").use(Kind.SOLVER, "heuristics");

  private static Result solve(Instance instance, Pipeline pipeline) {
    return Services.get(Engine.class)
        .solve(Request.of(instance).withPipeline(pipeline).withNodeLimit(2000));
  }

  private static Pipeline preset(String id) throws Exception {
    BundleContext context = Services.context();
    return context.getServiceReferences(Preset.class, null).stream()
        .map(context::getService)
        .filter(preset -> preset.descriptor().id().equals(id))
        .findFirst()
        .orElseThrow()
        .pipeline();
  }

  private static void provesTheOptimum(Pipeline pipeline, int firstSeed, int seeds) {
    for (int seed = firstSeed; seed < firstSeed + seeds; seed++) {
      for (String policy : SmallOrder.POLICIES) {
        SmallOrder order = SmallOrder.random(seed, policy);
        Result result = solve(order.instance(), pipeline);
        assertEquals(Result.Status.OPTIMAL, result.status(), result.message() + " " + order);
        assertEquals(order.optimum(), result.objective(), order.toString());
      }
    }
  }

  /**
   * The paper gives no weight limit; any from 13 on leaves only the six pallet spaces to matter.
   */
  @Test
  void example1OfThePaper() {
    List<Line> lines =
        List.of(
            new Line("standard", 5, 1),
            new Line("standard", 5, 1),
            new Line("standard", 3, 1),
            new Line("cooled", 2, 2),
            new Line("frozen", 3, 3));
    List<String> expected = List.of("[4, 1, 1, 0]", "[3, 1, 1, 1, 2]", "[3, 1, 1, 1, 1]");
    for (int policy = 0; policy < expected.size(); policy++) {
      SmallOrder order = new SmallOrder(100, 6, SmallOrder.POLICIES.get(policy), lines);
      Result result = solve(order.instance(), Pipeline.DEFAULT);
      assertEquals(Result.Status.OPTIMAL, result.status());
      assertEquals(expected.get(policy), result.objective().toString());
      assertEquals(order.optimum(), result.objective());
    }
  }

  @Test
  void defaultPipelineMatchesEnumeration() {
    provesTheOptimum(Pipeline.DEFAULT, 0, SEEDS);
  }

  @Test
  void treeAloneMatchesEnumeration() {
    provesTheOptimum(
        Pipeline.named("tree").use(Kind.HEURISTIC, "business-today").use(Kind.BOUND),
        10_000,
        SEEDS);
  }

  @Test
  void publishedMethodMatchesEnumeration() throws Exception {
    provesTheOptimum(preset("hessler"), 20_000, SEEDS / 4);
  }

  @Test
  void heuristicsAndBoundsEncloseTheOptimum() throws Exception {
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      for (String policy : SmallOrder.POLICIES) {
        SmallOrder order = SmallOrder.random(30_000 + seed, policy);
        Result result =
            solve(order.instance(), seed % 2 == 0 ? HEURISTICS : preset("hessler-heuristics"));
        BigDecimal[] optimum = order.optimum().toArray(BigDecimal[]::new);
        assertNotEquals(Result.Status.ERROR, result.status(), result.message());
        assertTrue(
            Arrays.compare(result.bound().toArray(BigDecimal[]::new), optimum) <= 0,
            order.toString());
        assertTrue(
            Arrays.compare(optimum, result.objective().toArray(BigDecimal[]::new)) <= 0,
            order.toString());
      }
    }
  }

  @Test
  void splittingSchemesSaveATruck() {
    List<Line> lines = Collections.nCopies(3, new Line("standard", 4, 1));
    Instance instance = new SmallOrder(100, 6, "fewest-splits", lines).instance();
    assertEquals(
        "[3, 0, 0, 0, 0]",
        solve(instance, HEURISTICS.use(Kind.HEURISTIC, "multi-class")).objective().toString());
    for (String scheme : List.of("split-to-empty", "split-largest")) {
      assertEquals(
          "[2, 0, 0, 0, 1]",
          solve(instance, HEURISTICS.use(Kind.HEURISTIC, scheme)).objective().toString());
    }
  }

  @Test
  void mixingPalletsFillsTheTrucksOfALargeOrder() {
    RandomGenerator random = new SplittableRandom(1);
    List<Line> lines =
        Stream.generate(() ->
                new Line(
                    List.of("standard", "cooled", "frozen").get(random.nextInt(3)),
                    random.nextInt(1, 60),
                    random.nextInt(200, 1300)))
            .limit(400)
            .toList();
    long pallets = lines.stream().mapToLong(Line::pallets).sum();
    long weight =
        lines.stream().mapToLong(line -> (long) line.pallets() * line.palletWeight()).sum();
    Result result =
        solve(
            new SmallOrder(24_500, 33, "fewest-splits", lines).instance(),
            HEURISTICS.use(Kind.HEURISTIC, "pallet-mix"));
    assertEquals(
        Math.max(Math.ceilDiv(pallets, 33), Math.ceilDiv(weight, 24_500)),
        result.objective().getFirst().longValueExact());
  }

  @Test
  void singleClassRulesPackPlainInstances() {
    for (int resources = 1; resources <= 2; resources++) {
      Fields bin = Fields.of("capacity", List.of(10, 20).subList(0, resources));
      Fields item = Fields.of("size", List.of(3, 9).subList(0, resources), "count", 6);
      Instance instance =
          new Instance("plain", Fields.of("bins", List.of(bin), "items", List.of(item)));
      for (String rule : RULES) {
        Result result = solve(instance, HEURISTICS.use(Kind.HEURISTIC, rule).use(Kind.BOUND));
        assertEquals(List.of(BigDecimal.valueOf(resources + 1)), result.objective(), rule);
      }
    }
  }
}
