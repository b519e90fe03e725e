package org.packwright.tests.variants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Settings;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.Generator;
import org.packwright.api.variant.InstanceReader;
import org.packwright.tests.GivenProblem;
import org.packwright.tests.Harness;
import org.packwright.tests.Partitions;
import org.packwright.tests.Services;

/** The five variants against enumeration, with each rule written out again here. */
class VariantsTest {
  private static final int SEEDS = Integer.getInteger("packwright.seeds", 40);

  private static long sum(List<Fields> rows, String key) {
    return rows.stream().mapToLong(row -> row.whole(key)).sum();
  }

  private static OptionalLong costOf(Fields data, List<Fields> bin) {
    long load = sum(bin, "size");
    List<String> classes = bin.stream().map(item -> item.text("class", "")).distinct().toList();
    return switch (data.text("problem")) {
      case "fragile" ->
          bin.stream().allMatch(item -> load <= item.whole("fragility"))
              ? OptionalLong.of(1)
              : OptionalLong.empty();
      case "class-constrained" ->
          load <= data.whole("capacity") && classes.size() <= data.whole("maxClasses")
              ? OptionalLong.of(1)
              : OptionalLong.empty();
      case "open-end" -> {
        Fields last =
            bin.stream()
                .reduce(
                    (one, later) -> later.whole("priority") >= one.whole("priority") ? later : one)
                .orElseThrow();
        yield load - last.whole("size") < data.whole("capacity")
            ? OptionalLong.of(1)
            : OptionalLong.empty();
      }
      case "setups" -> {
        List<Fields> setups =
            data.rows("classes").stream().filter(row -> classes.contains(row.text("id"))).toList();
        yield load + sum(setups, "setupSize") <= data.whole("capacity")
            ? OptionalLong.of(data.whole("binCost") + sum(setups, "setupCost"))
            : OptionalLong.empty();
      }
      default -> OptionalLong.of(load >= data.whole("threshold") ? -1 : 0);
    };
  }

  private static Result solve(Instance instance, Pipeline pipeline) {
    return Services.get(Engine.class).solve(Request.of(instance).withPipeline(pipeline));
  }

  @ParameterizedTest
  @CsvSource({
    "fragile, weight",
    "class-constrained, capacity",
    "open-end, capacity",
    "setups, capacity",
    "covering, threshold"
  })
  void smallInstancesMatchEnumeration(String id, String scale) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Settings settings =
          Settings.DEFAULTS.with("items", "10").with(scale, seed % 2 == 0 ? "12" : "100");
      Instance instance = Harness.component(Generator.class, id).generate(settings, seed);
      List<Fields> items = instance.data().rows("items");
      OptionalLong optimum =
          Partitions.cheapest(
              items.size(), bin -> costOf(instance.data(), bin.mapToObj(items::get).toList()));
      Pipeline pipeline =
          seed % 4 < 2 ? Pipeline.DEFAULT : Pipeline.DEFAULT.use(Kind.HEURISTIC).use(Kind.BOUND);
      GivenProblem.assertProves(optimum, solve(instance, pipeline), id + ", seed " + seed);
    }
  }

  private static Instance read(String name, String text, String problem) {
    return Services.get(InstanceReader.class)
        .read(name, text.getBytes(StandardCharsets.UTF_8), Map.of("problem", problem))
        .getFirst();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fragile | 3/99/0.1 0.3/0.2 5/4 5 | 2",
        "class-constrained | 3 3 10 2/1 0/1 1/1 2 | 2",
        "open-end | 3/10 10/1 9 1/2 50 2/3 1 1 | 2",
        "setups | 3 2 10 10/-3 1 2/-0.5 6 1/2/2/4 | 23.5",
        "covering | 4/10/6/5/9/3 | -2",
        "covering | 2/10/5 5/4 3 | -3"
      })
  void textLayoutsAreReadAndSurviveASpreadsheet(String id, String rows, BigDecimal optimum) {
    Instance instance = read("order.txt", rows.replace("/", "\r\n\r\n"), id);
    assertEquals(List.of(optimum), solve(instance, Pipeline.DEFAULT).objective());
    for (String format : List.of("json", "csv", "xlsx")) {
      byte[] saved = Harness.component(Format.class, format).write(instance).content();
      Instance again =
          Services.get(InstanceReader.class).read("order." + format, saved, Map.of()).getFirst();
      assertEquals(List.of(optimum), solve(again, Pipeline.DEFAULT).objective(), format);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fragile | 2/9/1 5 | the file ends where a row of size, fragility should follow",
        "fragile | 1/9/1 5/2 5 | line 4: there are more rows than the file announces",
        "fragile | 1/9/1,5 5 | line 3: \"1,5\" is not a number",
        "fragile | 1/9/-1 5 | line 3: \"size\" must not be negative",
        "covering | 1/0/3 | \"threshold\" must be above 0",
        "setups | 2 1 10 1/-1 1 1/3 | 2 items are announced, but the classes have 1"
      })
  void faultsAreNamed(String id, String rows, String message) {
    InputException fault =
        assertThrows(
            InputException.class,
            () -> solve(read("order.txt", rows.replace('/', '\n'), id), Pipeline.DEFAULT));
    assertTrue(fault.getMessage().contains(message), fault.getMessage());
  }

  @Test
  void aCutListIsNotTakenForAVariantByItsHeadings() {
    for (String heading : List.of("Priority", "Fragility", "Class")) {
      byte[] list =
          ("Length,Qty," + heading + "\n1200,3,7\n800,2,9\n").getBytes(StandardCharsets.UTF_8);
      assertEquals(
          "bin-packing",
          Services.get(InstanceReader.class)
              .read("cuts.csv", list, Map.of("capacity", "6000"))
              .getFirst()
              .variant());
    }
  }

  @Test
  void manyTinyItemsAreSolvedAndTooManyAreRefused() {
    List<Fields> dust =
        List.of(Fields.of("size", 1, "count", 100_000), Fields.of("size", 60_000, "count", 5));
    Instance covering =
        new Instance("dust", Fields.of("problem", "covering", "threshold", 100_000, "items", dust));
    GivenProblem.assertProves(OptionalLong.of(-3), solve(covering, Pipeline.DEFAULT), "dust");
    List<Fields> weightless =
        Collections.nCopies(3, Fields.of("size", 0, "fragility", 1, "count", 1_000_000_000));
    assertThrows(
        InputException.class,
        () ->
            solve(
                new Instance("air", Fields.of("problem", "fragile", "items", weightless)),
                Pipeline.DEFAULT));
  }

  @Test
  void anItemThatBreaksUnderItsOwnWeightIsInfeasibleByName() {
    Result result = solve(read("order.txt", "2\n9\n1 9\n5 4\n", "fragile"), Pipeline.DEFAULT);
    assertEquals(Result.Status.INFEASIBLE, result.status());
    assertTrue(result.message().contains("item \"2\""), result.message());
  }

  @Test
  void hugeCountsOfEqualItemsAreHandedOutByName() {
    List<Fields> items =
        List.of(
            Fields.of("id", "a", "size", 3, "fragility", 10, "count", 1_000_001),
            Fields.of("id", "b", "size", 3, "fragility", 10, "count", 1_000_000));
    Result result =
        solve(
            new Instance("many", Fields.of("problem", "fragile", "items", items)),
            Pipeline.DEFAULT);
    GivenProblem.assertProves(OptionalLong.of(666_667), result, "many");
    assertTrue(result.bins().size() <= 3);
  }
}
