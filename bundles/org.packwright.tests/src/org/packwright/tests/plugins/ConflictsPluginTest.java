package org.packwright.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.variant.Drawing;
import org.packwright.api.variant.InstanceReader;
import org.packwright.api.variant.Variant;
import org.packwright.testkit.Conformance;
import org.packwright.testkit.Verdict;
import org.packwright.tests.Services;

class ConflictsPluginTest extends SandboxTestBase {
  private final InstanceReader reader = Services.get(InstanceReader.class);

  @BeforeEach
  void addPlugin() throws IOException {
    sandbox.addConflicts();
  }

  private Instance read(String text) {
    return reader.read("order.txt", text.getBytes(StandardCharsets.UTF_8), Map.of()).getFirst();
  }

  @Test
  void itSeesNothingButTheApiAndPassesTheKit() {
    Variant variant = catalog.find(Variant.class, "conflicts").orElseThrow();
    for (var wire :
        FrameworkUtil.getBundle(variant.getClass())
            .adapt(BundleWiring.class)
            .getRequiredWires("osgi.wiring.package")) {
      assertEquals("org.packwright.api", wire.getProvider().getSymbolicName());
    }
    List<Catalog.Entry> entries =
        catalog.entries().stream().filter(entry -> entry.bundle().equals("conflicts")).toList();
    assertEquals(
        List.of(Kind.VARIANT, Kind.FORMAT, Kind.GENERATOR, Kind.BOUND, Kind.HEURISTIC),
        entries.stream().map(Catalog.Entry::kind).toList());
    for (Catalog.Entry entry : entries) {
      Verdict verdict = Conformance.of(engine, catalog).withCases(30).check(entry.component());
      assertEquals(Verdict.Outcome.PASSED, verdict.outcome(), entry.id() + ": " + verdict.text());
    }
  }

  @Test
  void itMatchesEnumeration() {
    Random random = new Random(5);
    for (int round = 0; round < 60; round++) {
      int[] sizes = random.ints(random.nextInt(1, 12), 5, 60).toArray();
      int[] rivals = new int[sizes.length];
      double density = random.nextDouble(0.7);
      StringBuilder text = new StringBuilder(sizes.length + " 100\n");
      for (int item = 0; item < sizes.length; item++) {
        text.append(item + 1).append(' ').append(sizes[item]);
        for (int other = 0; other < item; other++) {
          if (random.nextDouble() < density) {
            rivals[item] |= 1 << other;
            text.append(' ').append(other + 1);
          }
        }
        text.append('\n');
      }
      Pipeline pipeline = round % 2 == 0 ? Pipeline.DEFAULT : Orders.bare();
      Result result = engine.solve(Request.of(read(text.toString())).withPipeline(pipeline));
      assertEquals(Result.Status.OPTIMAL, result.status(), text + result.message());
      assertEquals(
          fewestBins(sizes, rivals), result.objective().getFirst().intValue(), text.toString());
    }
  }

  /** Tries every subset as the next bin. */
  private static int fewestBins(int[] sizes, int[] rivals) {
    boolean[] isBin = new boolean[1 << sizes.length];
    int[] fewest = new int[isBin.length];
    for (int set = 1; set < isBin.length; set++) {
      int members = set;
      int[] items =
          IntStream.range(0, sizes.length).filter(item -> (members >> item & 1) == 1).toArray();
      isBin[set] =
          IntStream.of(items).map(item -> sizes[item]).sum() <= 100
              && IntStream.of(items).allMatch(item -> (rivals[item] & members) == 0);
      fewest[set] = sizes.length;
      for (int bin = set; bin > 0; bin = (bin - 1) & set) {
        fewest[set] = isBin[bin] ? Math.min(fewest[set], 1 + fewest[set - bin]) : fewest[set];
      }
    }
    return fewest[isBin.length - 1];
  }

  @Test
  void itChecksAndDraws() {
    Variant variant = catalog.find(Variant.class, "conflicts").orElseThrow();
    Instance instance =
        reader
            .read(Sandbox.CHECKOUT.resolve("examples/plugins/chemicals.json"), Map.of())
            .getFirst();
    Result result = engine.solve(Request.of(instance));
    assertEquals(List.of(BigDecimal.valueOf(3)), result.objective());
    Drawing drawing = variant.draw(instance, result.bins());
    assertEquals(3, drawing.panels().size());
    assertEquals(
        17.5,
        drawing.panels().stream()
            .flatMap(panel -> panel.rectangles().stream())
            .filter(part -> part.style() == Drawing.Style.ITEM)
            .mapToDouble(Drawing.Rectangle::width)
            .sum());
    List<Fields> mixed =
        Stream.concat(
                Stream.of(
                    Fields.of("items", List.of(Fields.of("id", "lye"), Fields.of("id", "acid")))),
                instance.data().rows("items").stream()
                    .map(item -> item.text("id"))
                    .filter(id -> !id.equals("lye") && !id.equals("acid"))
                    .map(id -> Fields.of("items", List.of(Fields.of("id", id)))))
            .toList();
    assertEquals(
        "the bin with acid, lye is not valid: items acid and lye conflict",
        assertThrows(InputException.class, () -> variant.check(instance, mixed)).getMessage());
  }

  @Test
  void faultsInAFileAreNamed() {
    assertTrue(
        assertThrows(InputException.class, () -> read("3 10\n1 4 2\n2 4\n"))
            .getMessage()
            .contains("3 items are announced"));
    Request unknown = Request.of(read("2 10\n1 4 2\n2 4 9\n"));
    assertEquals(3, assertThrows(InputException.class, () -> engine.solve(unknown)).line());
    assertEquals(
        Result.Status.INFEASIBLE, engine.solve(Request.of(read("2 10\n1 4 2\n2 11\n"))).status());
  }
}
