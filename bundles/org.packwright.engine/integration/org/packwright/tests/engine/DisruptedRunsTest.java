package org.packwright.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Settings;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.lp.LinearProgram;
import org.packwright.api.lp.LpBackend;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Event;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.run.Run;
import org.packwright.tests.Services;

/** Runs whose LP solver fails, and runs of several parts that are paused or cut short. */
@Timeout(60)
class DisruptedRunsTest {
  private static final Engine ENGINE = Services.get(Engine.class);
  private static final int BINS_OF_A_MATERIAL = 6;

  /** HiGHS, but for the solves whose number the predicate picks. */
  private record FailingLp(IntPredicate fails, AtomicInteger solves) implements LpBackend {
    @Override
    public Descriptor descriptor() {
      return Descriptor.of("failing", "Has numerical trouble.");
    }

    @Override
    public LinearProgram create(Settings settings) {
      LinearProgram real =
          Services.get(Catalog.class).find(LpBackend.class, "highs").orElseThrow().create(settings);
      return (LinearProgram)
          Proxy.newProxyInstance(
              LinearProgram.class.getClassLoader(),
              new Class<?>[] {LinearProgram.class},
              (_, method, arguments) ->
                  method.getName().equals("solve") && fails.test(solves.incrementAndGet())
                      ? LinearProgram.Outcome.FAILED
                      : method.invoke(real, arguments));
    }
  }

  private static Result solve(Classic instance, IntPredicate fails) {
    FailingLp lp = new FailingLp(fails, new AtomicInteger());
    Result result =
        ENGINE.solve(
            instance
                .request()
                .withComponent(lp)
                .withPipeline(Classic.bare().use(Kind.LP, "failing")));
    assertTrue(lp.solves().get() > 3, "no solve has failed");
    return result;
  }

  @Test
  void anLpThatFailsNowAndThenIsLoadedAfreshAndTheOptimumProven() {
    Random random = new Random(1);
    for (int k = 0; k < 5; k++) {
      Classic instance = Classic.halfIntegral(random);
      Result result = solve(instance, solve -> solve % 3 == 0);
      assertEquals(Result.Status.OPTIMAL, result.status(), result.message());
      assertEquals(instance.optimum(), result.objective().getFirst().intValueExact());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 6})
  void anLpThatKeepsFailingProvesNothingFalse(int lastGood) {
    assertHonest(solve(Classic.triplets(8, 2), solve -> solve > lastGood), 8);
  }

  private static void assertHonest(Result result, int optimum) {
    BigDecimal best = BigDecimal.valueOf(optimum);
    assertNotEquals(Result.Status.INFEASIBLE, result.status());
    assertTrue(result.bound().stream().allMatch(bound -> bound.compareTo(best) <= 0), "" + result);
    assertTrue(
        result.status() != Result.Status.OPTIMAL || result.objective().equals(List.of(best)),
        "" + result);
  }

  /** Two materials, each of which the engine solves as a run of its own. */
  private static Request twoMaterials(Semaphore pauses) {
    List<Fields> bins = new ArrayList<>();
    List<Fields> items = new ArrayList<>();
    for (String material : List.of("oak", "pine")) {
      bins.add(Fields.of("id", material, "capacity", 1000, "material", material));
      for (int size : Classic.triplets(BINS_OF_A_MATERIAL, material.length()).sizes()) {
        items.add(Fields.of("id", "i" + items.size(), "size", size, "material", material));
      }
    }
    Fields order = Fields.of("problem", "bin-packing", "bins", bins, "items", items);
    return Request.of(new Instance("two", order))
        .withPipeline(Classic.bare())
        .startingPaused()
        .withListener(event -> pauses.release(event instanceof Event.Paused ? 1 : 0));
  }

  private static void awaitPause(Semaphore pauses) throws InterruptedException {
    assertTrue(pauses.tryAcquire(30, TimeUnit.SECONDS), "the run did not pause");
  }

  @Test
  void aRunOfSeveralPartsStepsSwapsAndEnds() throws InterruptedException {
    Semaphore pauses = new Semaphore(0);
    Run run = ENGINE.start(twoMaterials(pauses));
    awaitPause(pauses);
    run.stepRound();
    awaitPause(pauses);
    run.swap(Classic.bare().use(Kind.PRICER, "branch-and-bound"));
    run.stepNode();
    awaitPause(pauses);
    run.resume();
    Result result = run.await();
    assertEquals(Result.Status.OPTIMAL, result.status(), result.message());
    assertEquals(2 * BINS_OF_A_MATERIAL, result.objective().getFirst().intValueExact());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRunOfSeveralPartsThatIsCutShortClaimsNoProof(boolean byInterrupt)
      throws InterruptedException {
    Semaphore pauses = new Semaphore(0);
    Run run = ENGINE.start(twoMaterials(pauses));
    awaitPause(pauses);
    run.stepRound();
    awaitPause(pauses);
    if (byInterrupt) {
      Thread.currentThread().interrupt();
    } else {
      run.cancel();
    }
    Result result = run.await();
    assertEquals(byInterrupt, Thread.interrupted());
    assertTrue(
        List.of(Result.Status.FEASIBLE, Result.Status.UNKNOWN).contains(result.status()),
        "" + result);
    assertHonest(result, 2 * BINS_OF_A_MATERIAL);
  }
}
