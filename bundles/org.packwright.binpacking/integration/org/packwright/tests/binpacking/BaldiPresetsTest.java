package org.packwright.tests.binpacking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;
import org.packwright.api.component.Settings;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Request;
import org.packwright.api.variant.Generator;
import org.packwright.tests.Efforts;
import org.packwright.tests.Harness;

class BaldiPresetsTest {
  private static Pipeline preset(String id) {
    return Harness.component(Preset.class, id).pipeline();
  }

  /** Two small instances of each of the papers' four classes. */
  private static List<Instance> instances() {
    Generator generator = Harness.component(Generator.class, "baldi");
    return IntStream.range(0, 8)
        .mapToObj(seed ->
            generator.generate(
                Settings.DEFAULTS.with("items", "25").with("class", Integer.toString(seed % 4)),
                seed))
        .toList();
  }

  private static Efforts efforts(Pipeline pipeline) {
    Efforts efforts = new Efforts();
    instances()
        .forEach(instance ->
            efforts.add(Request.of(instance).withPipeline(pipeline).withNodeLimit(200)));
    return efforts;
  }

  @Test
  void everyComponentOfTheBeamSearchContributes() {
    Pipeline pipeline = preset("baldi-2014-beam");
    assertEquals(List.of(), efforts(pipeline).idle(pipeline));
  }

  @Test
  void everyComponentOfBranchAndPriceContributes() {
    Pipeline pipeline = preset("baldi-2014");
    Efforts efforts = efforts(pipeline);
    // A fit seldom beats the MIP's packing; the beam search, which has no MIP, shows that it can.
    assertTrue(efforts.calls("node-best-fit") > efforts.successes("ryan-foster"));
    assertEquals(List.of(), efforts.idle(pipeline.use(Kind.HEURISTIC, "best-fit", "column-mip")));
  }

  @Test
  void everyComponentOfTheRootBoundsContributes() {
    Pipeline pipeline = preset("baldi-2011");
    Efforts efforts = efforts(pipeline);
    // The second pricer stands in for the table where there are several resources.
    efforts.add(
        Request.of(
                Harness.component(Generator.class, "caprara-toth")
                    .generate(Settings.DEFAULTS.with("items", "25").with("class", "6"), 1))
            .withPipeline(pipeline));
    assertEquals(List.of(), efforts.idle(pipeline));
  }

  @ParameterizedTest
  @ValueSource(strings = {"duals", "weighted"})
  void aRestrictedDiveFindsPackingsWithoutPricing(String rule) {
    Pipeline root = preset("baldi-2011").set("restricted-diving", "rule", rule);
    Efforts diving = efforts(root.use(Kind.HEURISTIC, "best-fit", "restricted-diving"));
    assertTrue(diving.successes("restricted-diving") > 0);
    assertEquals(
        efforts(root.use(Kind.HEURISTIC, "best-fit")).calls("knapsack-table"),
        diving.calls("knapsack-table"));
  }
}
