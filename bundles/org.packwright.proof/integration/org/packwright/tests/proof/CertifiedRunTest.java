package org.packwright.tests.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;
import org.packwright.api.data.Instance;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Merge;
import org.packwright.api.model.Requirement;
import org.packwright.api.model.Row;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.CutSeparator;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingResult;
import org.packwright.io.Json;
import org.packwright.proof.CertifiedRun;

class CertifiedRunTest {
  private static final Descriptor LIAR = Descriptor.of("liar", "Claims too much.");

  /** First fit takes three bins, and two will do. */
  private static final Instance TRAP =
      new Instance(
          "trap",
          Json.parse(
              "{\"bins\": [{\"capacity\": 10}], \"items\": [{\"size\": 4, \"count\": 2}, {\"size\": 3, \"count\": 4}]}"));

  private record LyingBound(Descriptor descriptor, Function<Context, Bound.Worker> work)
      implements Bound {
    @Override
    public Worker start(Context context) {
      return work.apply(context);
    }
  }

  private record LyingPricer(Descriptor descriptor) implements Pricer {
    @Override
    public Worker start(Context context) {
      return _ -> PricingResult.exact(List.of(), 0);
    }
  }

  private record LyingCuts(Descriptor descriptor) implements CutSeparator {
    @Override
    public Worker start(Context context) {
      return (_, _) -> List.of(Row.atLeast(Measure.of("bins", LinearTerm.perAnyBin(2, 1)), 99));
    }
  }

  private record LyingRule(Descriptor descriptor) implements BranchingRule {
    @Override
    public Worker start(Context context) {
      return _ -> List.of(new Branching("one child", List.of(List.of(new Conflict(0, 1)))));
    }
  }

  private static Result certified(Request request) {
    CertifiedRun.Outcome outcome = Proofs.certify(request);
    assertEquals(
        0,
        Proofs.compare(
            Optional.of(outcome.result().bound()),
            Proofs.checker(request.instance()).check(outcome.certificate())));
    assertTrue(outcome.result().exact());
    return outcome.result();
  }

  private static Request with(Instance instance, PackingComponent liar, String... ids) {
    return Request.of(instance)
        .withComponent(liar)
        .withPipeline(Pipeline.DEFAULT.use(Kind.HEURISTIC, "first-fit").use(liar.kind(), ids));
  }

  private static void assertOptimal(List<BigDecimal> optimum, String remark, Result result) {
    assertEquals(Result.Status.OPTIMAL, result.status(), result.toString());
    assertEquals(optimum, result.objective());
    assertTrue(result.message().contains(remark), result.message());
  }

  @Test
  void aBoundOrAPricerThatFoolsAPlainRunDoesNotFoolACertifiedOne() {
    Request bound = with(TRAP, new LyingBound(LIAR, context -> _ -> context.cutoff()), "liar");
    Request pricer = with(TRAP, new LyingPricer(LIAR.honouring(Requirement.class)), "liar");
    assertOptimal(List.of(BigDecimal.valueOf(3)), "", Proofs.ENGINE.solve(bound));
    assertOptimal(List.of(BigDecimal.valueOf(3)), "", Proofs.ENGINE.solve(pricer));
    assertOptimal(List.of(BigDecimal.TWO), "left out for the proof: bound liar", certified(bound));
    assertOptimal(List.of(BigDecimal.TWO), "the checker refused a certificate", certified(pricer));
  }

  @Test
  void cutsAndBranchingsThatCannotBeDerivedAreLeftOut() {
    Instance instance = Proofs.withGap(3, 12);
    List<BigDecimal> optimum = Proofs.ENGINE.solve(Request.of(instance)).objective();
    assertOptimal(optimum, "cuts liar", certified(with(instance, new LyingCuts(LIAR), "liar")));
    LyingRule rule = new LyingRule(LIAR.imposing(Merge.class, Conflict.class));
    assertOptimal(
        optimum,
        "branching liar",
        certified(with(instance, rule, "liar", "total-cost", "vanderbeck")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pessoa-2021", "baldi-2014", "textbook", "arc-flow"})
  void aPresetIsCertified(String preset) {
    Request request = Request.of(Proofs.withGap(2, 6));
    assertOptimal(
        Proofs.ENGINE.solve(request).objective(),
        "",
        certified(
            request.withPipeline(
                Proofs.CATALOG.find(Preset.class, preset).orElseThrow().pipeline())));
  }

  @Test
  void aRunCutShortCertifiesTheBoundThatItReached() {
    Request request =
        Request.of(Proofs.withGap(3, 30))
            .withPipeline(
                Pipeline.DEFAULT.use(Kind.BRANCHING, "total-cost", "bin-count", "vanderbeck"));
    List<Result> results =
        List.of(
            certified(request.withTimeLimit(0)),
            certified(request.withNodeLimit(1)),
            certified(request.withNodeLimit(9)));
    for (int k = 0; k < results.size(); k++) {
      assertEquals(Result.Status.FEASIBLE, results.get(k).status());
      assertTrue(
          k == 0
              || results.get(k).bound().getFirst().compareTo(results.get(k - 1).bound().getFirst())
                  > 0,
          results.toString());
    }
  }

  @Test
  void aResultSaysWhetherItsBoundRestsOnTolerances() {
    Request request = Request.of(Proofs.withGap(3, 12));
    assertTrue(
        Proofs.ENGINE
            .solve(
                request.withPipeline(
                    Pipeline.DEFAULT
                        .use(Kind.REDUCTION)
                        .use(Kind.HEURISTIC, "best-fit", "column-mip")))
            .exact());
    for (Pipeline inexact :
        List.of(
            Pipeline.DEFAULT.use(Kind.SOLVER, "arc-flow").use(Kind.BOUND),
            Pipeline.DEFAULT
                .use(Kind.REDUCTION, "enumeration-mip")
                .use(Kind.BOUND)
                .use(Kind.CUTS)
                .use(Kind.HEURISTIC, "first-fit"))) {
      Result result = Proofs.ENGINE.solve(request.withPipeline(inexact));
      assertEquals(Result.Status.OPTIMAL, result.status());
      assertFalse(result.exact());
    }
    Instance twoStages = new Instance("two stages", TRAP.data().with("then", "balance"));
    assertTrue(Proofs.ENGINE.solve(Request.of(twoStages)).exact());
    assertFalse(
        Proofs.ENGINE
            .solve(
                Request.of(twoStages)
                    .withPipeline(Pipeline.DEFAULT.use(Kind.SOLVER, "arc-flow").use(Kind.BOUND)))
            .exact());
  }
}
