package org.packwright.tests.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.tests.Services;

class MipModelsTest {
  private static final Pipeline BARE = Pipeline.named("bare").use(Kind.HEURISTIC).use(Kind.BOUND);

  @ParameterizedTest
  @CsvSource({
    "arc-flow,scip,0",
    "arc-flow,highs,100",
    "assignment,scip,200",
    "assignment,highs,300"
  })
  void solverMatchesEnumeration(String solver, String mip, int firstSeed) {
    for (int seed = firstSeed; seed < firstSeed + 15; seed++) {
      SmallStock stock = new SmallStock(seed);
      Pipeline pipeline = BARE.use(Kind.SOLVER, solver).use(Kind.MIP, mip);
      Result result =
          solve(
              stock.instance(),
              seed % 3 == 0 ? pipeline.use(Kind.HEURISTIC, "first-fit") : pipeline);
      long optimum = stock.optimum();
      assertEquals(
          optimum == SmallStock.INFEASIBLE ? Result.Status.INFEASIBLE : Result.Status.OPTIMAL,
          result.status(),
          "seed " + seed + ": " + result.message());
      assertEquals(optimum, value(result), "seed " + seed);
    }
  }

  @ParameterizedTest
  @CsvSource({"arc-flow,states", "arc-flow,arcs", "assignment,variables"})
  void oversizedModelIsGivenUpWithoutAnyClaim(String solver, String limit) {
    Result result =
        solve(
            pieces(),
            BARE.use(Kind.SOLVER, solver).use(Kind.HEURISTIC, "first-fit").set(solver, limit, 1));
    assertEquals(Result.Status.FEASIBLE, result.status(), result.message());
  }

  @Test
  void columnMipFindsPackingsThatTheRootAloneDoesNot() {
    Pipeline root =
        BARE.use(Kind.SOLVER, "branch-and-price")
            .use(Kind.CUTS)
            .use(Kind.REDUCTION)
            .set("branch-and-price", "nodes", 1);
    int improved = 0;
    for (int seed = 0; seed < 25; seed++) {
      SmallStock stock = new SmallStock(seed);
      long with = value(solve(stock.instance(), root.use(Kind.HEURISTIC, "column-mip")));
      long without = value(solve(stock.instance(), root));
      assertTrue(stock.optimum() <= with && with <= without, "seed " + seed);
      improved += with < without ? 1 : 0;
    }
    assertTrue(improved > 0);
  }

  @Test
  void columnMipAtEveryNodeKeepsTheSearchExact() {
    Pipeline pipeline =
        BARE.use(Kind.HEURISTIC, "column-mip")
            .use(Kind.CUTS)
            .use(Kind.REDUCTION)
            .set("column-mip", "interval", 1)
            .set("column-mip", "columns", 2);
    for (int seed = 25; seed < 45; seed++) {
      SmallStock stock = new SmallStock(seed);
      assertEquals(stock.optimum(), value(solve(stock.instance(), pipeline)), "seed " + seed);
    }
  }

  private static Instance pieces() {
    return new Instance(
        "pieces",
        Fields.of(
            "problem",
            "bin-packing",
            "bins",
            List.of(Fields.of("id", "bar", "capacity", 10)),
            "items",
            List.of(
                Fields.of("id", "long", "size", 4, "count", 5),
                Fields.of("id", "short", "size", 3, "count", 7))));
  }

  private static Result solve(Instance instance, Pipeline pipeline) {
    return Services.get(Engine.class)
        .solve(Request.of(instance).withPipeline(pipeline).withThreads(1));
  }

  private static long value(Result result) {
    return result.hasPacking()
        ? result.objective().getFirst().longValueExact()
        : SmallStock.INFEASIBLE;
  }
}
