package org.packwright.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.Merge;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.run.Engine;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingResult;
import org.packwright.api.variant.Drawing;
import org.packwright.api.variant.Formulation;
import org.packwright.api.variant.Report;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;
import org.packwright.testkit.Conformance;
import org.packwright.testkit.Verdict;
import org.packwright.tests.Services;

/** The conformance kit catches faults that no run on a small problem shows. */
class HiddenFaultsTest {
  private final Catalog catalog = Services.get(Catalog.class);
  private final Conformance kit = Conformance.of(Services.get(Engine.class), catalog);

  /** Bin packing, whose formulation and check each see the instance changed. */
  private record Disagreeing(
      Variant real, UnaryOperator<Instance> formulated, UnaryOperator<Instance> checked)
      implements Variant {
    @Override
    public Descriptor descriptor() {
      return real.descriptor();
    }

    @Override
    public Schema schema() {
      return real.schema();
    }

    @Override
    public Formulation formulate(Instance instance) {
      return real.formulate(formulated.apply(instance));
    }

    @Override
    public List<BigDecimal> check(Instance instance, List<Fields> bins) {
      return real.check(checked.apply(instance), bins);
    }

    @Override
    public Drawing draw(Instance instance, List<Fields> bins) {
      return real.draw(instance, bins);
    }

    @Override
    public Report report(Instance instance, List<Fields> bins) {
      return real.report(instance, bins);
    }

    @Override
    public Pipeline defaultPipeline(PatternProblem problem) {
      return real.defaultPipeline(problem);
    }
  }

  private static UnaryOperator<Instance> capacitiesTimes(String factor) {
    return instance ->
        new Instance(
            instance.name(),
            instance
                .data()
                .with(
                    "bins",
                    instance.data().rows("bins").stream()
                        .map(bin ->
                            bin.with(
                                "capacity",
                                bin.numbers("capacity").stream()
                                    .map(new BigDecimal(factor)::multiply)
                                    .toList()))
                        .toList()));
  }

  private static void assertCaught(Conformance kit, PackingComponent component, String words) {
    Verdict verdict = kit.check(component);
    assertEquals(Verdict.Outcome.FAILED, verdict.outcome(), verdict.text());
    assertTrue(verdict.text().contains(words), verdict.text());
  }

  @Test
  void aFormulationAndACheckThatDisagree() {
    Variant real = catalog.find(Variant.class, "bin-packing").orElseThrow();
    String forbids = "but its formulation forbids that";
    assertCaught(kit, new Disagreeing(real, capacitiesTimes("0.95"), same -> same), forbids);
    assertCaught(kit, new Disagreeing(real, same -> same, capacitiesTimes("100")), forbids);
    List<Fields> items = List.of(Fields.of("size", 6), Fields.of("size", 5), Fields.of("size", 2));
    Instance order =
        new Instance(
            "order", Fields.of("bins", List.of(Fields.of("capacity", 10)), "items", items));
    assertCaught(
        kit.withInstances(List.of(order)),
        new Disagreeing(real, capacitiesTimes("1.1"), same -> same),
        "overfull");
  }

  @Test
  void aBoundThatIsWrongOnManyClassesOnly() {
    assertCaught(
        kit.withCases(12),
        new Fakes.FakeBound(
            Fakes.PLAIN,
            _ -> problem -> problem.items().size() > 20 ? problem.items().size() / 3 + 1 : 0),
        "its bound is 9, but ");
  }

  @Test
  void aPricerThatOverlooksTheClassesBeyondAMask() {
    Pricer exact = catalog.find(Pricer.class, "branch-and-bound").orElseThrow();
    Pricer masked =
        new Fakes.FakePricer(
            Fakes.PLAIN,
            context ->
                pricing ->
                    pricing.problem().items().size() > Long.SIZE
                        ? PricingResult.exact(List.of(), 0)
                        : exact.start(context).price(pricing));
    assertCaught(kit.withCases(24), masked, "it claims that no reduced cost is below 0");
  }

  @Test
  void aRuleThatLosesAChildOnManyClassesOnly() {
    BranchingRule pairs = catalog.find(BranchingRule.class, "ryan-foster").orElseThrow();
    BranchingRule lossy =
        new Fakes.FakeRule(
            Fakes.PLAIN.imposing(Merge.class, Conflict.class),
            context ->
                node ->
                    pairs.start(context).candidates(node).stream()
                        .map(split ->
                            context.root().items().size() > 20
                                ? new Branching(split.key(), split.children().subList(0, 1))
                                : split)
                        .toList());
    assertCaught(kit.withCases(48), lossy, "lies in none of its children");
  }
}
