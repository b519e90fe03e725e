package org.packwright.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.api.component.Kind;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Event;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.variant.Variant;

class MidRunTest extends SandboxTestBase {
  private final Request request = Request.of(Orders.branching()).withPipeline(Orders.bare("probe"));

  /** A heuristic that logs a word at each node. */
  private static String heuristic(String word) {
    return Sandbox.bound("probe", word)
        .replace("implements Bound", "implements Heuristic")
        .replace(
            "problem -> Long.MIN_VALUE",
            "Heuristic.atNodes(node -> context.log(\"" + word + "\"))");
  }

  private void assertOptimal(Result result) {
    assertEquals(Result.Status.OPTIMAL, result.status(), result.message());
    assertEquals(engine.solve(Request.of(Orders.branching())).objective(), result.objective());
  }

  @ParameterizedTest
  @ValueSource(strings = {"probe.jar", "Probe.java"})
  void aRunGoesOnWithTheNewVersion(String name) throws Exception {
    sandbox.save(name, sandbox.contentOf(name, heuristic("old")));
    HeldRun run = new HeldRun(engine, request);
    sandbox.save(name, sandbox.contentOf(name, heuristic("new")));
    assertOptimal(run.finish());
    List<String> log = run.log();
    assertTrue(log.contains("old") && log.lastIndexOf("old") < log.indexOf("new"), log.toString());
    assertTrue(log.stream().anyMatch(line -> line.contains("heuristic probe")), log.toString());
    assertEquals(
        List.of("probe"), run.events(Event.Swapped.class).getLast().pipeline().ids(Kind.HEURISTIC));
  }

  @ParameterizedTest
  @ValueSource(strings = {"probe.jar", "Probe.java"})
  void aRunNamesTheSubstituteOfARemovedComponent(String name) throws Exception {
    sandbox.save(name, sandbox.contentOf(name, heuristic("old")));
    HeldRun run = new HeldRun(engine, request);
    sandbox.delete(name);
    int calls = Collections.frequency(run.log(), "old");
    Result result = run.finish();
    assertOptimal(result);
    assertEquals(calls, Collections.frequency(run.log(), "old"));
    assertTrue(result.message().contains("heuristic probe was removed"), result.message());
    assertTrue(run.log().stream().anyMatch(line -> line.contains("was removed; the run goes on")));
    assertFalse(
        run.events(Event.Swapped.class).getLast().pipeline().ids(Kind.HEURISTIC).contains("probe"));
  }

  @Test
  void aPluginThatArrivesLaterLeavesTheRunAlone() throws Exception {
    HeldRun run = new HeldRun(engine, request.withPipeline(Orders.bare()));
    sandbox.save("Probe.java", heuristic("new"));
    assertOptimal(run.finish());
    assertEquals(List.of(), run.events(Event.Swapped.class));
  }

  /** The variant has to state and check the best packing after its own bundle has gone. */
  @Test
  void aRunGoesOnWhenItsWholeVariantGoes() throws Exception {
    sandbox.addConflicts();
    Instance instance =
        new Instance(
            "thirds",
            Orders.branching()
                .data()
                .without("bins")
                .with("problem", "conflicts")
                .with("capacity", 1000));
    HeldRun run =
        new HeldRun(
            engine,
            Request.of(instance)
                .withComponent(new Fakes.Wasteful())
                .withPipeline(Orders.bare("wasteful").use(Kind.BOUND, "conflict-clique")));
    sandbox.delete("conflicts.jar");
    Result result = run.finish();
    assertEquals(Result.Status.OPTIMAL, result.status(), result.message());
    assertTrue(result.message().contains("conflict-clique was removed"), result.message());
    sandbox.addConflicts();
    assertEquals(
        result.objective(),
        catalog.find(Variant.class, "conflicts").orElseThrow().check(instance, result.bins()));
  }
}
