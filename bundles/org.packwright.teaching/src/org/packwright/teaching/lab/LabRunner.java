package org.packwright.teaching.lab;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.packwright.api.component.Catalog;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Event;
import org.packwright.api.run.Request;
import org.packwright.api.solve.Node;
import org.packwright.record.Figures;
import org.packwright.record.PublishedEvents;
import org.packwright.record.Recorder;
import org.packwright.teaching.guided.GuidedRun;
import org.packwright.teaching.guided.StudentMoves;

/**
 * Runs a lab without a window: to draw instances that bear out its claims, and to check
 * transcripts.
 */
public record LabRunner(Engine engine, Catalog catalog) {
  static final int MOST_ATTEMPTS = 300;

  private static final double RUN_SECONDS = 60;
  private static final long NODES_FOR_A_CLAIM = 2000;

  /** A student's instance, and which of the draws from the student's seed it is. */
  public record Assignment(String student, int attempt, Instance instance) {}

  /**
   * The first instance from a student's seed on which the lab's claims hold.
   *
   * @throws InputException if there is none, naming a claim that failed
   */
  public Assignment assign(Lab lab, String student) {
    String failure = "";
    for (int attempt = 0;
        attempt < (lab.instances().vary(student) ? MOST_ATTEMPTS : 1);
        attempt++) {
      Instance instance = lab.instances().of(student, attempt, catalog);
      try {
        failure = failedClaim(lab, instance).orElse("");
      } catch (InputException e) {
        failure = e.problem();
      }
      if (failure.isEmpty()) {
        return new Assignment(student.strip(), attempt, instance);
      }
    }
    throw new InputException(
        "no instance bears out the lab"
            + (student.isBlank() ? "" : " for " + student)
            + ": "
            + failure);
  }

  private Optional<String> failedClaim(Lab lab, Instance instance) {
    engine.check(Request.of(instance));
    Map<String, List<Event>> runs = new HashMap<>();
    ToDoubleFunction<Lab.Side> value =
        side ->
            side.figure()
                .map(figure ->
                    figure
                        .of(runs.computeIfAbsent(side.run(), run -> run(lab, run, instance)))
                        .orElse(Double.NaN))
                .orElse(side.number());
    for (Lab.Claim claim : lab.claims()) {
      double left = value.applyAsDouble(claim.left());
      double right = value.applyAsDouble(claim.right());
      String found =
          Math.abs(left - right) <= Node.TOLERANCE
              ? "="
              : left < right ? "<" : left > right ? ">" : "?";
      if (!claim.relation().contains(found)) {
        return Optional.of(
            "the claim \""
                + claim.text()
                + "\" fails, with "
                + Figures.of(left)
                + " and "
                + Figures.of(right));
      }
    }
    return Optional.empty();
  }

  /** The run of a student who leaves every step to the pipeline. */
  List<Event> run(Lab lab, String variation, Instance instance) {
    Request request =
        Request.of(instance).withPipeline(lab.pipeline(variation)).withNodeLimit(NODES_FOR_A_CLAIM);
    return watch(
        lab.guided() && variation.isEmpty()
            ? GuidedRun.of(request, StudentMoves.repeating(List.of()), engine, catalog)
            : request);
  }

  /** Repeats the run that an answer was given on. */
  List<Event> repeat(Transcript.Answer answer, Instance instance) {
    return watch(
        GuidedRun.offering(
            Request.of(instance).withPipeline(answer.pipeline()),
            StudentMoves.repeating(answer.moves())));
  }

  private List<Event> watch(Request request) {
    Recorder recorder = new Recorder();
    engine.solve(request.withTimeLimit(RUN_SECONDS).withListener(recorder));
    List<Event> events = recorder.events(0);
    return PublishedEvents.ofRun(events, events.size());
  }
}
