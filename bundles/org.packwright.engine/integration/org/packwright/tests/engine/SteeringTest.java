package org.packwright.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.InputException;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Event;
import org.packwright.api.run.Listener;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.run.Run;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingResult;
import org.packwright.tests.Services;

/** Limits, repeatability, stepping and swapping. */
class SteeringTest {
  private static final Engine ENGINE = Services.get(Engine.class);

  private static final class Watcher implements Listener {
    final BlockingQueue<Event> events = new LinkedBlockingQueue<>();

    @Override
    public void on(Event event) {
      events.add(event);
    }

    @Override
    public boolean watchesTree() {
      return true;
    }

    List<Event> untilPaused() throws InterruptedException {
      List<Event> seen = new ArrayList<>();
      for (Event next = events.poll(60, TimeUnit.SECONDS);
          !(next instanceof Event.Paused);
          next = events.poll(60, TimeUnit.SECONDS)) {
        assertFalse(next == null || next instanceof Event.Finished, "the run did not pause");
        seen.add(next);
      }
      return seen;
    }
  }

  private static <T> List<T> only(Class<T> type, Collection<Event> events) {
    return events.stream().filter(type::isInstance).map(type::cast).toList();
  }

  private static Request needingATree() {
    return Classic.triplets(25, 7)
        .request()
        .withPipeline(Classic.bare().use(Kind.HEURISTIC, "best-fit"));
  }

  @Test
  void oneThreadAndOneSeedRepeatExactly() {
    List<List<Object>> runs = new ArrayList<>();
    for (int repeat = 0; repeat < 2; repeat++) {
      Watcher watcher = new Watcher();
      Result result =
          ENGINE.solve(Classic.triplets(40, 3).request().withSeed(11).withListener(watcher));
      runs.add(
          List.of(
              result.bins(),
              result.nodes(),
              only(Event.PricingRound.class, watcher.events).stream()
                  .map(Event.PricingRound::lpValue)
                  .toList()));
    }
    assertEquals(runs.get(0), runs.get(1));
  }

  @Test
  void aStepIsOneRoundOrOneNode() throws InterruptedException {
    Watcher watcher = new Watcher();
    Run run = ENGINE.start(needingATree().startingPaused().withListener(watcher));
    assertEquals(List.of(), only(Event.PricingRound.class, watcher.untilPaused()));
    run.stepRound();
    assertEquals(1, only(Event.PricingRound.class, watcher.untilPaused()).size());
    run.stepNode();
    assertEquals(1, only(Event.NodeFinished.class, watcher.untilPaused()).size());
    run.resume();
    assertEquals(List.of(BigDecimal.valueOf(25)), run.await().objective());
  }

  @Test
  void aSwappedPricerAnswersTheNextRound() throws InterruptedException {
    Watcher watcher = new Watcher();
    Request request = needingATree();
    Run run = ENGINE.start(request.startingPaused().withListener(watcher));
    watcher.untilPaused();
    run.stepRound();
    assertEquals(
        "knapsack-table",
        only(Event.PricingRound.class, watcher.untilPaused()).getFirst().pricer());
    run.swap(
        request.pipeline().use(Kind.PRICER, "branch-and-bound").use(Kind.SEARCH, "best-bound"));
    run.stepRound();
    assertEquals(
        "branch-and-bound",
        only(Event.PricingRound.class, watcher.untilPaused()).getFirst().pricer());
    run.resume();
    assertEquals(Result.Status.OPTIMAL, run.await().status());
  }

  private static Pricer honouringNothing() {
    return new Pricer() {
      @Override
      public Descriptor descriptor() {
        return Descriptor.of("plain", "Honours nothing.");
      }

      @Override
      public Worker start(Context context) {
        return _ -> PricingResult.heuristic(List.of());
      }
    };
  }

  @Test
  void aMisfitIsRefusedWithBothNamesAndARemedy() {
    Request request =
        needingATree()
            .withComponent(honouringNothing())
            .withPipeline(Classic.bare().use(Kind.PRICER, "plain"));
    String message = assertThrows(InputException.class, () -> ENGINE.start(request)).getMessage();
    assertTrue(
        Stream.of("ryan-foster", "plain", "knapsack-table").allMatch(message::contains), message);
  }

  @Test
  void aSwapThatOpenNodesForbidIsRefused() throws InterruptedException {
    Watcher watcher = new Watcher();
    Request request = needingATree().withComponent(honouringNothing());
    Run run = ENGINE.start(request.startingPaused().withListener(watcher));
    watcher.untilPaused();
    run.stepNode();
    watcher.untilPaused();
    String message =
        assertThrows(
                InputException.class,
                () -> run.swap(request.pipeline().use(Kind.PRICER, "plain").use(Kind.BRANCHING)))
            .getMessage();
    assertTrue(message.contains("open nodes"), message);
    run.cancel();
    Result result = run.await();
    assertEquals(Result.Status.FEASIBLE, result.status());
    assertEquals(List.of(BigDecimal.valueOf(25)), result.bound());
  }

  @Test
  void unknownComponentsAndParametersAreNamed() {
    Request request = needingATree();
    for (Pipeline pipeline :
        List.of(
            Pipeline.DEFAULT.use(Kind.PRICER, "typo"),
            Pipeline.DEFAULT.set("typo", "a", 1),
            Pipeline.DEFAULT.set("diving", "typo", 1),
            Pipeline.DEFAULT.set("diving", "rule", "typo"))) {
      assertTrue(
          assertThrows(InputException.class, () -> ENGINE.start(request.withPipeline(pipeline)))
              .getMessage()
              .contains("typo"));
    }
  }

  @Test
  void theResolvedPipelineRunsAsItStands() {
    Request request = Classic.triplets(10, 1).request();
    Pipeline resolved = Pipeline.from(ENGINE.resolve(request).toFields());
    assertEquals(ENGINE.solve(request).bins(), ENGINE.solve(request.withPipeline(resolved)).bins());
  }

  @Test
  void limitsEndTheRunWithAnHonestBound() {
    Result byNodes = ENGINE.solve(needingATree().withNodeLimit(2));
    assertEquals(2, byNodes.nodes());
    Result byGap = ENGINE.solve(needingATree().withGap(0.3));
    for (Result result : List.of(byNodes, byGap)) {
      assertEquals(Result.Status.FEASIBLE, result.status());
      assertTrue(
          result.bound().getFirst().intValue() <= 25
              && result.objective().getFirst().intValue() > 25);
    }
    assertTrue(
        byGap.bound().getFirst().doubleValue() >= 0.7 * byGap.objective().getFirst().doubleValue());
    Result byTime = ENGINE.solve(needingATree().withTimeLimit(0));
    assertEquals(0, byTime.nodes());
    assertTrue(byTime.message().contains("time limit"), byTime.message());
  }

  @Test
  void everyNodeThatIsMadeIsFinishedOnceInAProvenRun() {
    Watcher watcher = new Watcher();
    assertEquals(
        Result.Status.OPTIMAL,
        ENGINE.solve(needingATree().withThreads(2).withListener(watcher)).status());
    assertEquals(
        only(Event.NodeCreated.class, watcher.events).stream()
            .map(Event.NodeCreated::node)
            .sorted()
            .toList(),
        only(Event.NodeFinished.class, watcher.events).stream()
            .map(Event.NodeFinished::node)
            .sorted()
            .toList());
  }
}
