package org.packwright.engine.tree;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.packwright.api.model.Decision;
import org.packwright.api.model.Objective;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.run.Event;
import org.packwright.engine.master.SolvedNode;
import org.packwright.engine.state.Stage;

/** Tells those who watch about a tree, if it is the stage's own. */
final class TreeEvents {
  final boolean main;
  private final Stage stage;
  private final Objective objective;
  private int ownIds;

  TreeEvents(Stage stage, boolean main) {
    this.stage = stage;
    this.main = main;
    objective = stage.root().objective();
  }

  int nextId() {
    return main ? stage.run().nextNodeId() : ownIds++;
  }

  void created(TreeNode node, int parent) {
    send(() ->
        new Event.NodeCreated(
            node.id(),
            parent,
            stage.root().stage(),
            inWords(node.parentProblem(), node.decisions()),
            shown(node.bound())));
  }

  /** A decision may name a class that an earlier one of the same child made. */
  private static String inWords(PatternProblem parent, List<Decision> decisions) {
    return IntStream.range(0, decisions.size())
        .mapToObj(k -> decisions.get(k).describe(parent.with(decisions.subList(0, k))))
        .collect(Collectors.joining(" and "));
  }

  void started(TreeNode node) {
    if (main) {
      stage.run().countNode();
    }
    send(() -> new Event.NodeStarted(node.id()));
  }

  void tightened(
      TreeNode node, String component, PatternProblem problem, List<? extends Decision> changes) {
    send(() ->
        new Event.NodeTightened(
            node.id(),
            component,
            changes.stream().map(change -> change.describe(problem)).toList()));
  }

  void prunedUnsolved(TreeNode node) {
    long bound = Math.max(node.bound(), stage.bound());
    send(() ->
        new Event.NodeFinished(
            node.id(),
            Event.Outcome.PRUNED,
            cannotImprove(bound),
            Double.NaN,
            shown(bound),
            Optional::empty));
  }

  /** To be sent just before a node is finished; the rule is the one that split it, if any. */
  void workDone(TreeNode node, double startedAt, String rule) {
    send(() -> new Event.NodeWorkDone(node.id(), stage.run().clock().seconds() - startedAt, rule));
  }

  void finished(TreeNode node, SolvedNode solved, Event.Outcome outcome, Supplier<String> reason) {
    send(() ->
        new Event.NodeFinished(
            node.id(),
            outcome,
            reason.get(),
            solved.feasible() ? objective.shown(solved.value()) : Double.NaN,
            shown(solved.bound()),
            solved::detail));
  }

  String cannotImprove(long bound) {
    return bound == Long.MAX_VALUE || stage.cutoff() == Long.MAX_VALUE
        ? "No packing meets the decisions that lead here."
        : "Its bound of "
            + objective.shown(bound)
            + " cannot beat the best packing, "
            + objective.shown(stage.cutoff())
            + ".";
  }

  private double shown(long bound) {
    return bound == Long.MIN_VALUE || bound == Long.MAX_VALUE
        ? Double.NaN
        : objective.shown(bound).doubleValue();
  }

  private void send(Supplier<Event> event) {
    if (main) {
      stage.run().events().sendToTree(event);
    }
  }
}
