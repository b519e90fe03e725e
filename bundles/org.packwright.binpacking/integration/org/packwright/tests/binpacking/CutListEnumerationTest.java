package org.packwright.tests.binpacking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Result;
import org.packwright.io.Json;
import org.packwright.tests.Harness;

/** Materials, trim, most pieces, second stages and the choice of stock, against enumeration. */
class CutListEnumerationTest {
  private static final int ROUNDS = Integer.getInteger("packwright.rounds", 120);

  private static Instance random(Random random, String then) {
    int dimensions = random.nextInt(6) == 0 ? 2 : 1;
    List<String> materials = List.of("oak", "ash", "").subList(0, random.nextInt(4));
    int pricing = random.nextInt(3);
    List<Fields> bins = new ArrayList<>();
    for (int t = 1 + random.nextInt(3) + materials.size() / 2; t > 0; t--) {
      int min = random.nextInt(8) == 0 ? 1 + random.nextInt(2) : 0;
      Fields bin =
          Fields.of(
              "id", "B" + t, "capacity", Orders.halves(random, dimensions, 14, 40), "min", min);
      bin = pricing == 0 ? bin.with("cost", random.nextInt(4)) : bin;
      bin = random.nextInt(3) == 0 ? bin.with("max", min + random.nextInt(3)) : bin;
      bin =
          random.nextInt(3) == 0
              ? bin.with("trim", random.nextInt(10) == 0 ? 5 : 0.5 * random.nextInt(4))
              : bin;
      bin = random.nextInt(3) == 0 ? bin.with("maxItems", 1 + random.nextInt(3)) : bin;
      bins.add(
          random.nextBoolean() && !materials.isEmpty()
              ? bin.with("material", materials.get(random.nextInt(Math.min(2, materials.size()))))
              : bin);
    }
    boolean optional = random.nextInt(5) == 0;
    List<Fields> items = new ArrayList<>();
    for (int copies = 1 + random.nextInt(7); copies > 0; ) {
      int count = 1 + random.nextInt(Math.min(copies, 2));
      copies -= count;
      Fields item = Fields.of("size", Orders.halves(random, dimensions, 0, 16), "count", count);
      item =
          optional && random.nextBoolean()
              ? item.with("optional", true).with("profit", random.nextInt(4))
              : item;
      items.add(
          materials.isEmpty()
              ? item
              : item.with("material", materials.get(random.nextInt(materials.size()))));
    }
    Fields order = Fields.of("bins", bins, "items", items, "kerf", 0.5 * random.nextInt(2));
    order = pricing == 1 ? order.with("minimize", "material") : order;
    order = random.nextInt(6) == 0 ? order.with("maxBins", 1 + random.nextInt(4)) : order;
    return new Instance("random", then.isEmpty() ? order : order.with("then", then));
  }

  @ParameterizedTest
  @CsvSource({
    "'', default, 2",
    "longest-offcut, default, 2",
    "balance, default, 2",
    "longest-offcut, textbook, 1",
    "balance, pessoa-2021, 1"
  })
  void everyStageIsProvenAtTheEnumeratedValue(String then, String preset, int weight) {
    Pipeline pipeline =
        preset.equals("default")
            ? Pipeline.DEFAULT
            : Harness.component(Preset.class, preset).pipeline();
    Random random = new Random((then + preset).hashCode());
    int feasible = 0;
    for (int round = 0; round < ROUNDS * weight * weight / 4; round++) {
      Instance instance = random(random, then);
      List<Double> best = PlanOracle.best(instance);
      Result result = Orders.solve(instance, pipeline);
      String story =
          Json.line(instance.data()) + " has the best values " + best + ", but got " + result;
      assertEquals(
          best.isEmpty() ? Result.Status.INFEASIBLE : Result.Status.OPTIMAL,
          result.status(),
          story);
      if (!best.isEmpty()) {
        feasible++;
        assertEquals(
            best.subList(0, best.size() - 1),
            result.objective().stream().map(BigDecimal::doubleValue).toList(),
            story);
        assertEquals(result.objective(), result.bound(), story);
        assertEquals(result.objective(), Orders.variant().check(instance, result.bins()), story);
        if (then.isEmpty() && isPlainCutList(instance.data())) {
          assertEquals(best.getLast(), lengthOfStock(instance, result), story);
        }
      }
    }
    assertTrue(8 * feasible > ROUNDS * weight * weight, feasible + " feasible");
  }

  private static boolean isPlainCutList(Fields order) {
    return order.rows("items").stream()
        .allMatch(item -> item.numbers("size").size() == 1 && !item.has("optional"));
  }

  private static double lengthOfStock(Instance instance, Result result) {
    Map<String, Double> lengths = new HashMap<>();
    instance
        .data()
        .rows("bins")
        .forEach(
            bin -> lengths.put(bin.text("id"), bin.numbers("capacity").getFirst().doubleValue()));
    return result.bins().stream()
        .mapToDouble(bin -> lengths.get(bin.text("type")) * bin.whole("count"))
        .sum();
  }

  @ParameterizedTest
  @ValueSource(strings = {"longest-offcut", "balance"})
  void aPipelineThatCannotProveClaimsNoMoreThanIsTrue(String then) {
    Pipeline pipeline = Harness.component(Preset.class, "heuristics").pipeline();
    Random random = new Random(then.hashCode());
    for (int round = 0; round < ROUNDS / 2; round++) {
      Instance instance = random(random, then);
      double[] best =
          PlanOracle.best(instance).stream().limit(2).mapToDouble(value -> value).toArray();
      Result result = Orders.solve(instance, pipeline);
      String story =
          Json.line(instance.data())
              + " has the best values "
              + Arrays.toString(best)
              + ", but got "
              + result;
      assertNotEquals(Result.Status.ERROR, result.status(), story);
      if (best.length > 0) {
        assertNotEquals(Result.Status.INFEASIBLE, result.status(), story);
        assertTrue(
            Arrays.compare(
                    result.bound().stream().mapToDouble(BigDecimal::doubleValue).toArray(), best)
                <= 0,
            story);
      }
    }
  }
}
