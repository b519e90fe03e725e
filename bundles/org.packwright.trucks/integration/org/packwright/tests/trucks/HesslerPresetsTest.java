package org.packwright.tests.trucks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;
import org.packwright.api.component.Settings;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.model.Term;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.solve.Stabilizer;
import org.packwright.api.variant.Variant;
import org.packwright.tests.Efforts;
import org.packwright.tests.Harness;

class HesslerPresetsTest {
  private static Pipeline preset(String id) {
    return Harness.component(Preset.class, id).pipeline();
  }

  private static SmallOrder order(int seed) {
    return SmallOrder.random(seed, SmallOrder.POLICIES.get(seed % 3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hessler", "hessler-heuristics"})
  void everyComponentContributes(String id) {
    Pipeline pipeline = preset(id);
    Efforts efforts = new Efforts();
    // Few orders get past the heuristics; the first seeds are some that do.
    IntStream.concat(IntStream.of(4, 10, 20, 28, 31, 123), IntStream.range(0, 400))
        .takeWhile(_ -> !efforts.idle(pipeline).isEmpty())
        .forEach(seed -> efforts.add(Request.of(order(seed).instance()).withPipeline(pipeline)));
    assertEquals(List.of(), efforts.idle(pipeline));
  }

  @Test
  void theTreeAloneMatchesEnumeration() {
    Pipeline tree = preset("hessler").use(Kind.HEURISTIC, "start-columns").use(Kind.BOUND);
    Efforts efforts = new Efforts();
    for (int seed = 0; seed < 18; seed++) {
      Result result = efforts.add(Request.of(order(seed).instance()).withPipeline(tree));
      assertEquals(Result.Status.OPTIMAL, result.status(), "seed " + seed);
      assertEquals(order(seed).optimum(), result.objective(), "seed " + seed);
    }
    assertTrue(efforts.successes("vanderbeck-binary") > 0);
    assertTrue(efforts.successes("dynamic-inequalities") > 0);
  }

  /** Table 4 of the paper. */
  @Test
  void exchangesKeepToTheGroupsOfTheirStageAndPayForSplits() {
    int checked = 0;
    for (int seed = 0; seed < 60; seed++) {
      SmallOrder order = order(seed);
      PatternProblem problem =
          Harness.component(Variant.class, "trucks").formulate(order.instance()).problem();
      for (int stage = 0; stage < problem.objectives().size(); stage++) {
        problem = problem.atStage(stage);
        Stabilizer.Worker worker =
            Harness.component(Stabilizer.class, "dynamic-inequalities")
                .start(new Harness(problem, Settings.DEFAULTS));
        double[] duals = new Random(seed).doubles(problem.items().size(), 0, 4).toArray();
        for (Stabilizer.Exchange exchange : worker.violated(problem, duals)) {
          double gain = IntStream.of(exchange.smaller()).mapToDouble(item -> duals[item]).sum();
          assertTrue(gain > duals[exchange.larger()] + worker.costOf(exchange));
          checkExchange(order, problem, exchange, worker.costOf(exchange));
          checked++;
        }
        problem = problem.with(Row.atMost(problem.objective().measure(), 99));
      }
    }
    assertTrue(checked > 100, checked + " exchanges");
  }

  private static void checkExchange(
      SmallOrder order, PatternProblem problem, Stabilizer.Exchange exchange, long cost) {
    IntFunction<String> group =
        item -> {
          String category =
              order.lines().get(Integer.parseInt(problem.item(item).name()) - 1).category();
          return problem.stage() == 0
              ? ""
              : problem.stage() == 1 ? category.replace("frozen", "cooled") : category;
        };
    int anyGoods = problem.binTypes().size() - 1;
    Term term = problem.objective().measure().term();
    for (int count = 1; count <= problem.mostCopies(anyGoods, exchange.larger()); count++) {
      Column before = Column.of(anyGoods).withCount(exchange.larger(), count);
      Column after = before.withCount(exchange.larger(), count - 1);
      for (int item : exchange.smaller()) {
        assertEquals(group.apply(exchange.larger()), group.apply(item), order.toString());
        after = after.withCount(item, 1);
      }
      assertTrue(
          problem.load(after, 0) <= problem.load(before, 0)
              && problem.load(after, 1) <= problem.load(before, 1));
      assertTrue(term.valueOf(after) <= term.valueOf(before) + cost, order.toString());
    }
  }
}
