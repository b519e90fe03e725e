package org.packwright.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Pipeline;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.run.Run;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.PricingResult;
import org.packwright.api.variant.Variant;
import org.packwright.tests.Services;

/** A faulty component is named, and the best valid packing survives it. */
class ContainmentTest {
  private final Engine engine = Services.get(Engine.class);

  private static Request with(PackingComponent culprit) {
    Pipeline pipeline =
        culprit instanceof Heuristic
            ? Orders.bare("wasteful", Fakes.ID)
            : Orders.bare("wasteful").use(culprit.kind(), Fakes.ID);
    return Request.of(Orders.branching())
        .withComponent(new Fakes.Wasteful())
        .withComponent(culprit)
        .withPipeline(pipeline);
  }

  private static void assertContained(Result result, PackingComponent culprit, String words) {
    assertTrue(result.message().contains(culprit.kind().id() + " " + Fakes.ID), result.message());
    assertTrue(result.message().contains(words), result.message());
    Variant variant = Services.get(Catalog.class).find(Variant.class, "bin-packing").orElseThrow();
    assertEquals(result.objective(), variant.check(Orders.branching(), result.bins()));
  }

  private Result assertFails(PackingComponent culprit, String words) {
    Result result = engine.solve(with(culprit));
    assertEquals(Result.Status.ERROR, result.status(), result.message());
    assertContained(result, culprit, words);
    return result;
  }

  private static <T> T fail() {
    throw new IllegalStateException("on purpose");
  }

  static List<PackingComponent> throwers() {
    return List.of(
        new Fakes.FakeBound(Fakes.PLAIN, _ -> _ -> fail()),
        new Fakes.FakeHeuristic(Fakes.PLAIN, _ -> Heuristic.atNodes(_ -> fail())),
        Fakes.pricer(_ -> fail()),
        Fakes.pricer(_ -> _ -> fail()),
        new Fakes.FakeRule(Fakes.PLAIN, _ -> _ -> fail()),
        new Fakes.FakeCuts(Fakes.PLAIN, _ -> (_, _) -> fail()),
        new Fakes.FakeReduction(Fakes.PLAIN, _ -> fail()),
        new Fakes.FakeSelection(Fakes.PLAIN, (_, _) -> fail()),
        new Fakes.FakeSolver(Fakes.PLAIN, _ -> fail()),
        Fakes.constructing((_, _) -> {
          throw new NoClassDefFoundError("on purpose");
        }),
        Fakes.constructing((_, _) -> {
          throw new StackOverflowError("on purpose");
        }));
  }

  @ParameterizedTest
  @MethodSource("throwers")
  void aComponentThatThrows(PackingComponent culprit) {
    assertFails(culprit, "on purpose");
  }

  @Test
  void aComponentThatReturnsNull() {
    assertFails(Fakes.pricer(_ -> _ -> null), "");
    assertFails(new Fakes.FakeRule(Fakes.PLAIN, _ -> _ -> null), "");
  }

  @Test
  void anOverfullColumn() {
    assertFails(
        Fakes.pricer(
            _ -> pricing -> PricingResult.heuristic(List.of(Fakes.everything(pricing.problem())))),
        "overfull");
  }

  @Test
  void anInvalidPacking() {
    assertFails(
        Fakes.constructing(
            (context, problem) -> context.offer(Packing.of(List.of(Fakes.everything(problem))))),
        "overfull");
    assertFails(
        Fakes.constructing((context, _) -> context.offer(Packing.of(List.of(Column.of(0, 0))))),
        "invalid packing");
    assertFails(
        Fakes.constructing((context, _) -> context.offer(Packing.of(List.of(Column.of(7, 99))))),
        "invalid packing");
  }

  @Test
  void anImprovementBelowAClaimedBoundExposesTheBound() {
    Bound liar = new Fakes.FakeBound(Fakes.PLAIN, _ -> _ -> 24);
    Result result =
        engine.solve(
            with(liar)
                .withPipeline(Orders.bare("wasteful", "first-fit").use(Kind.BOUND, Fakes.ID)));
    assertEquals(Result.Status.ERROR, result.status());
    assertContained(result, liar, "24");
    assertTrue(result.objective().getFirst().intValue() < 24);
    assertTrue(
        result.bound().stream()
            .allMatch(bound -> bound.compareTo(result.objective().getFirst()) < 0),
        "the false bound is withdrawn");
  }

  @Test
  void aComponentThatIgnoresCancellationIsLeftBehind() throws InterruptedException {
    CountDownLatch entered = new CountDownLatch(1);
    CompletableFuture<Void> released = new CompletableFuture<>();
    Heuristic deaf =
        Fakes.constructing((_, _) -> {
          entered.countDown();
          released.join();
        });
    try {
      Run run = engine.start(with(deaf));
      assertTrue(entered.await(2, TimeUnit.MINUTES));
      run.cancel();
      assertContained(run.await(), deaf, "did not stop");
    } finally {
      released.complete(null);
    }
  }
}
