package org.packwright.api.run;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.model.PatternProblem;

/**
 * Something that happened in a run. Objective values and bounds are as users see them; an unknown
 * one is NaN. Node ids count from 0 and are unique in the run. Later releases may add types.
 */
public interface Event {
  /** The run begins, with its pipeline filled in. */
  record Started(Instance instance, Pipeline pipeline, List<String> stageNames) implements Event {}

  /**
   * Work on a stage begins; an unproven stage may be taken up again, with a new tree, if time is
   * left.
   */
  record StageStarted(int stage, PatternProblem problem) implements Event {}

  /** A stage's proven bound rose. */
  record BoundImproved(double seconds, int stage, BigDecimal bound, String component)
      implements Event {}

  /**
   * A better packing was found.
   *
   * @param node the node being solved, or -1
   * @param bins builds the packing in the JSON form of results; it may be kept and called later
   */
  record PackingImproved(
      double seconds,
      List<BigDecimal> objective,
      String component,
      int node,
      Supplier<List<Fields>> bins)
      implements Event {}

  /** Sent several times a second while there is progress, and once at the end. */
  record Progress(double seconds, int stage, long nodes, long openNodes, List<Effort> efforts)
      implements Event {}

  /**
   * What a component has done so far.
   *
   * @param successes the calls that gave an improving column, packing or bound, a cut, or a
   *     branching; for a stabilizer the rounds that it shaped, and for a selection the choices of
   *     another candidate than the first
   * @param seconds its own time, without the components that it called
   */
  record Effort(Kind kind, String id, long calls, long successes, double seconds) {}

  /** A line for the log. */
  record Logged(double seconds, String component, String message) implements Event {}

  /** A tree event: a node was made. A root's parent is -1 and its decision empty. */
  record NodeCreated(int node, int parent, int stage, String decision, double bound)
      implements Event {}

  /** A tree event: work on a node begins. */
  record NodeStarted(int node) implements Event {}

  /**
   * A tree event: the master was solved, and is about to be priced.
   *
   * @param detail valid during the call only
   * @since 1.1
   */
  record MasterSolved(int node, double lpValue, Supplier<NodeDetail> detail) implements Event {}

  /**
   * A tree event, just before the {@link NodeFinished} of a node that was started.
   *
   * @param seconds the time spent on the node, without pauses
   * @param rule the id of the branching rule that split it, or an empty text
   * @since 1.1
   */
  record NodeWorkDone(int node, double seconds, String rule) implements Event {}

  /**
   * A tree event: the master was solved and priced.
   *
   * @param pricer who answered: a pricer's id, or {@code pool}
   * @param reducedCost that of the best new column, or 0 without one
   * @param detail the master as it was priced; valid during the call only
   */
  record PricingRound(
      int node,
      double lpValue,
      double lagrangianBound,
      String pricer,
      double reducedCost,
      int columnsAdded,
      Supplier<NodeDetail> detail)
      implements Event {}

  /** A tree event: a cut separator or a reduction changed a node. */
  record NodeTightened(int node, String component, List<String> changes) implements Event {}

  /**
   * How work on a node ended. {@code UNRESOLVED} nodes were given up without proof, and their
   * bounds stand.
   */
  enum Outcome {
    BRANCHED,
    INTEGRAL,
    PRUNED,
    INFEASIBLE,
    UNRESOLVED
  }

  /**
   * A tree event: a node is done. A node pruned by its parent's bound finishes without having
   * started, and has no detail.
   *
   * @param reason the outcome in a sentence
   * @param detail the final master; valid during the call only
   */
  record NodeFinished(
      int node,
      Outcome outcome,
      String reason,
      double lpValue,
      double bound,
      Supplier<Optional<NodeDetail>> detail)
      implements Event {}

  /** The run waits for {@link Run#resume} or a step. */
  record Paused() implements Event {}

  /** The run goes on. */
  record Resumed() implements Event {}

  /** The components changed, by {@link Run#swap} or because one vanished. */
  record Swapped(double seconds, Pipeline pipeline) implements Event {}

  /** The last event. */
  record Finished(Result result) implements Event {}
}
