package org.packwright.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.tests.Services;

/** Holds pipelines against exhaustive enumeration. */
class CompositionsTest {
  private static final Engine ENGINE = Services.get(Engine.class);
  private static final Catalog CATALOG = Services.get(Catalog.class);

  private static List<String> ids(Kind kind) {
    return CATALOG.entries().stream()
        .filter(entry -> entry.kind() == kind)
        .map(Catalog.Entry::id)
        .toList();
  }

  private static void assertSolves(Classic instance, Request request) {
    Result result = ENGINE.solve(request.withTimeLimit(120));
    String context = instance + " by " + request.pipeline().toFields() + ": " + result.message();
    assertEquals(Result.Status.OPTIMAL, result.status(), context);
    assertEquals(instance.optimum(), result.objective().getFirst().intValueExact(), context);
  }

  private static Classic aboveTheRoundedBound(Random random) {
    return Stream.generate(() -> Classic.halfIntegral(random))
        .filter(instance -> instance.optimum() == 4)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theRootAloneCannotProveTheHalfIntegralInstances() {
    Random random = new Random(1);
    Result root =
        ENGINE.solve(
            aboveTheRoundedBound(random)
                .request()
                .withPipeline(Classic.bare().use(Kind.HEURISTIC, "best-fit"))
                .withNodeLimit(1));
    assertEquals(Result.Status.FEASIBLE, root.status());
    assertEquals(List.of(BigDecimal.valueOf(3)), root.bound());
  }

  @Test
  void everyCombinationOfTheCoreComponentsFindsTheOptimum() {
    Random random = new Random(2);
    for (String lp : ids(Kind.LP)) {
      for (String pricers :
          List.of(
              "knapsack-table",
              "branch-and-bound",
              "greedy,knapsack-table",
              "greedy,branch-and-bound")) {
        for (String stabilizers :
            List.of("", "smoothing", "dual-inequalities", "smoothing,dual-inequalities")) {
          for (String search : List.of("depth-first", "best-bound")) {
            Pipeline pipeline =
                Classic.bare()
                    .use(Kind.LP, lp)
                    .use(Kind.PRICER, pricers.split(","))
                    .use(Kind.SEARCH, search)
                    .use(
                        Kind.STABILIZER,
                        stabilizers.isEmpty() ? new String[0] : stabilizers.split(","));
            Classic instance =
                random.nextInt(8) == 0 ? aboveTheRoundedBound(random) : Classic.random(random);
            assertSolves(instance, instance.request().withPipeline(pipeline));
          }
        }
      }
    }
  }

  @Test
  void randomPipelinesOfAllRegisteredComponentsFindTheOptimum() {
    Random random = new Random(3);
    int valid = 0;
    for (int trial = 0; trial < Integer.getInteger("trials", 150); trial++) {
      Pipeline pipeline =
          Classic.bare()
              .use(Kind.SEARCH, random.nextBoolean() ? "depth-first" : "best-bound")
              .set("knapsack-table", "cells", random.nextBoolean() ? 50 : 1_000_000);
      for (Kind kind :
          List.of(
              Kind.BOUND,
              Kind.HEURISTIC,
              Kind.PRICER,
              Kind.STABILIZER,
              Kind.CUTS,
              Kind.REDUCTION,
              Kind.SELECTION)) {
        int odds = kind == Kind.HEURISTIC ? ids(kind).size() / 2 : 2;
        Stream<String> some = ids(kind).stream().filter(_ -> random.nextInt(odds) == 0);
        pipeline =
            pipeline.use(
                kind,
                (kind == Kind.PRICER ? Stream.concat(some, Stream.of("knapsack-table")) : some)
                    .toArray(String[]::new));
      }
      pipeline =
          pipeline
              .set("rank-1", "rows", 3 + random.nextInt(2))
              .set("rank-1", "memory", random.nextBoolean() ? "full" : "limited");
      Classic instance = trial % 3 == 0 ? Classic.halfIntegral(random) : Classic.random(random);
      Request request =
          instance
              .request()
              .withPipeline(pipeline)
              .withSeed(trial)
              .withThreads(1 + random.nextInt(2));
      if (ENGINE.check(request).stream().noneMatch(Engine.Misfit::fatal)) {
        valid++;
        assertSolves(instance, request);
      }
    }
    assertTrue(valid >= 100, valid + " valid pipelines");
  }

  @Test
  void theDefaultPipelineProvesOptimaAboveTheRoundedBound() {
    Random random = new Random(4);
    for (int trial = 0; trial < 8; trial++) {
      Classic instance = aboveTheRoundedBound(random);
      assertSolves(instance, instance.request());
    }
  }

  @Test
  void demandsInTheMillionsAboveTheRoundedBoundNeedFewNodes() {
    Classic once = aboveTheRoundedBound(new Random(6));
    Fields data = once.request().instance().data();
    Fields many =
        data.with(
            "items",
            data.rows("items").stream().map(item -> item.with("count", 2_000_001)).toList());
    Result result = ENGINE.solve(Request.of(new Instance("many", many)).withNodeLimit(200));
    assertEquals(Result.Status.OPTIMAL, result.status());
    // Each of the six full bins a million times, and one set of items on its own.
    assertTrue(result.objective().getFirst().intValue() <= 6_000_000 + once.optimum());
  }

  @Test
  void aBeamClaimsNoMoreThanItsBoundProves() {
    Classic instance = aboveTheRoundedBound(new Random(5));
    Result result =
        ENGINE.solve(
            instance
                .request()
                .withPipeline(
                    Classic.bare()
                        .use(Kind.HEURISTIC, "best-fit")
                        .use(Kind.SEARCH, "beam")
                        .set("beam", "width", 1)));
    assertEquals(Result.Status.FEASIBLE, result.status());
    assertEquals(List.of(BigDecimal.valueOf(3)), result.bound());
  }

  @Test
  void aHeuristicPricerAloneProvesNothing() {
    Result result =
        ENGINE.solve(
            Classic.triplets(6, 1)
                .request()
                .withPipeline(
                    Classic.bare().use(Kind.HEURISTIC, "best-fit").use(Kind.PRICER, "greedy")));
    assertEquals(Result.Status.FEASIBLE, result.status());
    assertEquals(List.of(BigDecimal.ZERO), result.bound());
  }

  @Test
  void theSeedChangesTheSearch() {
    Request request =
        new Classic(1000, new Random(1).ints(60, 150, 500).toArray())
            .request()
            .withPipeline(Classic.bare().use(Kind.HEURISTIC, "diving").set("diving", "noise", 1.0))
            .withNodeLimit(1);
    assertEquals(ENGINE.solve(request).bins(), ENGINE.solve(request).bins());
    assertTrue(
        LongStream.range(0, 4)
                .mapToObj(seed -> ENGINE.solve(request.withSeed(seed)).bins())
                .distinct()
                .count()
            > 1);
  }
}
