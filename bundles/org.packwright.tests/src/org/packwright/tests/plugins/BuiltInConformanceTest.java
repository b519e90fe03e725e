package org.packwright.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.run.Engine;
import org.packwright.testkit.Conformance;
import org.packwright.testkit.Verdict;
import org.packwright.tests.Services;

class BuiltInConformanceTest {
  private static final Conformance KIT =
      Conformance.of(Services.get(Engine.class), Services.get(Catalog.class)).withCases(12);

  /** The back ends' own tests run the same checks. */
  static Stream<Named<PackingComponent>> components() {
    return Services.get(Catalog.class).entries().stream()
        .filter(entry -> entry.kind() != Kind.LP && entry.kind() != Kind.MIP)
        .map(entry -> Named.of(entry.kind().id() + " " + entry.id(), entry.component()));
  }

  @ParameterizedTest
  @MethodSource("components")
  void keepsItsContract(PackingComponent component) {
    Verdict verdict = KIT.check(component);
    Assumptions.assumeFalse(verdict.outcome() == Verdict.Outcome.NOT_APPLICABLE, verdict.text());
    assertEquals(Verdict.Outcome.PASSED, verdict.outcome(), verdict.text());
  }
}
