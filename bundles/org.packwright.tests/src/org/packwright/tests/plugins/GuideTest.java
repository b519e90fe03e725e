package org.packwright.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.api.component.Kind;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.variant.Variant;
import org.packwright.testkit.Conformance;
import org.packwright.testkit.Verdict;

class GuideTest extends SandboxTestBase {
  private static final Pattern LISTING =
      Pattern.compile("(?s)(?:\\]\\((?:\\.\\./)+(examples/[^)]*)\\):\n\n)?```java\n(.*?)```");

  @ParameterizedTest
  @ValueSource(strings = {"plug-ins.md", "library.md", "tutorials/variant.md"})
  void everyListingIsTheExampleFileThatItLinksTo(String page) throws IOException {
    var listings = LISTING.matcher(text("docs/" + page)).results().toList();
    assertFalse(listings.isEmpty());
    for (var listing : listings) {
      assertNotNull(listing.group(1), "a listing without a file: " + listing.group(2));
      String file = text(listing.group(1));
      assertEquals(file.substring(file.indexOf("/**")), listing.group(2));
    }
  }

  private static String text(String path) throws IOException {
    return Files.readString(Sandbox.CHECKOUT.resolve(path)).replace("\r\n", "\n");
  }

  @Test
  void theBranchingRuleLoadsPassesTheKitAndSolves() {
    assertEquals(
        List.of("branching heaviest-pair"),
        sandbox
            .plugins
            .install(Sandbox.CHECKOUT.resolve("examples/plugins/HeaviestPair.java"))
            .components());
    Conformance.of(engine, catalog)
        .withCases(20)
        .assertPasses(catalog.find(BranchingRule.class, "heaviest-pair").orElseThrow());
    Result result =
        engine.solve(
            Request.of(Orders.branching())
                .withPipeline(Orders.bare().use(Kind.BRANCHING, "heaviest-pair")));
    assertEquals(Result.Status.OPTIMAL, result.status());
    assertTrue(result.nodes() > 1);
  }

  @Test
  void theTutorialsVariantIsShortPassesTheKitAndTakesTheBuiltInOnesPlace() throws IOException {
    String source = text("examples/plugins/Fragile.java");
    assertTrue(source.lines().count() < 100);
    assertEquals(
        List.of("format fragile", "variant fragile"),
        sandbox.save("Fragile.java", source).components());
    Variant variant = catalog.find(Variant.class, "fragile").orElseThrow();
    assertEquals("Fragile", variant.getClass().getName());
    assertEquals(
        Verdict.Outcome.PASSED,
        Conformance.of(engine, catalog).withCases(10).check(variant).outcome());
  }
}
