package org.packwright.testkit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Event;
import org.packwright.api.run.Listener;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;

/** Holds whole runs against what is known of the optimum. */
final class Runs {
  /** Thousands of times what a problem of the kit takes, so that only a hang reaches it. */
  static final double SECONDS = 20;

  private static final int NODES = 60;

  /** Shrinking would wait for the same hang again and again, so this is no {@link Violation}. */
  static final class Hung extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Hung(PatternProblem problem) {
      super(
          "it did not finish a small problem within "
              + (int) SECONDS
              + " seconds\n"
              + Words.of(problem));
    }
  }

  /** A finished run, and whether the component under test had a part in it. */
  record Outcome(Result result, boolean tookPart) {}

  private Runs() {}

  static Result solve(Engine engine, Request request) {
    return engine.solve(
        request.withNodeLimit(NODES).withTimeLimit(Math.min(SECONDS, request.timeLimit())));
  }

  /** Runs with the component ahead of the pipeline's own. */
  static Outcome solveWith(Engine engine, Request request, Subject subject) {
    AtomicBoolean tookPart = new AtomicBoolean();
    boolean steers = subject.steers();
    Listener listener =
        event -> {
          if (event instanceof Event.Progress progress) {
            tookPart.set(
                progress.efforts().stream()
                    .anyMatch(effort ->
                        effort.kind() == subject.kind()
                            && effort.id().equals(subject.descriptor().id())
                            && (steers ? effort.calls() : effort.successes()) > 0));
          }
        };
    Result result =
        solve(
            engine,
            request
                .withComponent(subject.component())
                .withPipeline(subject.leading(engine.resolve(request)).over(request.pipeline()))
                .withListener(listener));

    return new Outcome(result, tookPart.get());
  }

  /** Checks a result against the optimum, which is empty if there is no packing. */
  static void agree(Result result, Optional<List<BigDecimal>> optimum, PatternProblem problem) {
    optimum.ifPresent(value -> respects(result, value, problem));
    succeeded(result, problem);
    if (result.hasPacking()
        && optimum.filter(value -> compare(result.objective(), value) >= 0).isEmpty()) {
      throw new Violation(
          "the run found "
              + result.objective()
              + ", but enumeration gives "
              + optimum.map(Object::toString).orElse("no packing"),
          problem);
    }
  }

  /** Checks a result's proofs against the value of some valid packing. */
  static void respects(Result result, List<BigDecimal> value, PatternProblem problem) {
    if (result.status() == Result.Status.INFEASIBLE || compare(result.bound(), value) > 0) {
      String claim =
          result.bound().isEmpty() ? "that there is no packing" : "the bound " + result.bound();
      throw new Violation(
          "the run proved " + claim + ", but a packing has the value " + value, problem);
    }
  }

  static void succeeded(Result result, PatternProblem problem) {
    if (result.status() == Result.Status.ERROR) {
      throw new Violation("the run failed: " + result.message(), problem);
    }
  }

  /** Lexicographically, over the stages that both have. */
  static int compare(List<BigDecimal> one, List<BigDecimal> other) {
    return IntStream.range(0, Math.min(one.size(), other.size()))
        .map(stage -> one.get(stage).compareTo(other.get(stage)))
        .filter(order -> order != 0)
        .findFirst()
        .orElse(0);
  }
}
