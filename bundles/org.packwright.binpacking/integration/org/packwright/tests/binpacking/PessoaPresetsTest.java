package org.packwright.tests.binpacking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;
import org.packwright.api.component.Settings;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.variant.Generator;
import org.packwright.tests.Efforts;
import org.packwright.tests.GivenProblem;
import org.packwright.tests.Harness;
import org.packwright.tests.RandomProblems;
import org.packwright.tests.vector.SmallOrder;

class PessoaPresetsTest {
  private static Pipeline preset(String id) {
    return Harness.component(Preset.class, id).pipeline();
  }

  /** Small instances would all end in the MIP at the root, so the lists shrink with them. */
  @ParameterizedTest
  @ValueSource(strings = {"pessoa-2021", "pessoa-2021-vector", "pessoa-2021-variable"})
  void everyComponentContributes(String id) {
    Pipeline pipeline =
        preset(id).set("enumeration", "columns", 200).set("enumeration-mip", "columns", 80);
    Efforts efforts = new Efforts();
    efforts.add(colouring(0).withPipeline(pipeline.use(Kind.REDUCTION)).withNodeLimit(3));
    efforts.add(colouring(1).withPipeline(pipeline.use(Kind.REDUCTION)).withNodeLimit(3));
    for (int seed = 0; seed < 40 && !efforts.idle(pipeline).isEmpty(); seed++) {
      efforts.add(Request.of(generated(seed)).withPipeline(pipeline).withNodeLimit(30));
    }
    assertEquals(List.of(), efforts.idle(pipeline));
  }

  /** The conflicts of the Grötzsch graph need four bins, the LP three, and no window can tell. */
  private static Request colouring(long size) {
    PatternProblem problem =
        RandomProblems.classic(100, LongStream.generate(() -> size).limit(11).toArray());
    for (int k = 0; k < 5; k++) {
      problem =
          problem.with(
              List.of(
                  new Conflict(k, (k + 1) % 5),
                  new Conflict(k + 5, (k + 1) % 5),
                  new Conflict(k + 5, (k + 4) % 5),
                  new Conflict(k + 5, 10)));
    }
    return Request.of(new Instance("given", Fields.of("problem", "given")))
        .withComponent(new GivenProblem(problem));
  }

  private static Instance generated(int seed) {
    return Harness.component(Generator.class, "baldi")
        .generate(
            Settings.DEFAULTS
                .with("items", "25")
                .with("min-size", "20")
                .with("class", Integer.toString(seed % 4)),
            seed);
  }

  /** Without heuristics, cuts and MIP, the windows and the eliminated arcs decide. */
  @Test
  void theTreeAloneMatchesEnumeration() {
    Pipeline tree =
        preset("pessoa-2021")
            .use(Kind.HEURISTIC, "best-fit")
            .use(Kind.CUTS)
            .use(Kind.REDUCTION, "arc-elimination")
            .use(Kind.BRANCHING, "resource-windows", "packed-copies", "resource", "vanderbeck");
    Efforts efforts = new Efforts();
    for (int seed = 0; seed < 90; seed++) {
      SmallOrder order = new SmallOrder(seed, 1 + seed % 3, seed % 4 == 0);
      Result result = efforts.add(Request.of(order.instance()).withPipeline(tree));
      GivenProblem.assertProves(order.optimum(), result, "seed " + seed);
    }
    assertTrue(efforts.successes("resource-windows") >= 20);
    assertTrue(efforts.successes("arc-elimination") >= 20);
  }
}
