package org.packwright.engine.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.model.Decision;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.model.Tightening;
import org.packwright.api.run.Event;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.BranchingSelection;
import org.packwright.api.solve.CutSeparator;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.Reduction;
import org.packwright.api.solve.Search;
import org.packwright.engine.master.RelaxationSolver;
import org.packwright.engine.master.RelaxationTask;
import org.packwright.engine.master.SolvedNode;
import org.packwright.engine.master.WarmStart;
import org.packwright.engine.master.WorkerHandle;
import org.packwright.engine.state.Stage;

/** One node from start to finish: LP, heuristics, cuts, reductions, branching. */
final class NodeProcessor {
  /** Beyond so many waiting nodes, new ones keep only their parent's basic columns. */
  private static final int ROOMY_TREE = 2000;

  /** A branching, with its rule and its place among that rule's. */
  private record Candidate(
      Branching branching, WorkerHandle<BranchingRule.Worker> rule, int rank) {}

  private final ThreadWorkers workers;
  private final Stage stage;
  private final OpenNodes tree;
  private final TreeEvents events;
  private final PackingComponent owner;
  private final TreeNode node;
  private final boolean shared;
  private final int watchedId;
  private final double startedAt;

  NodeProcessor(
      ThreadWorkers workers,
      OpenNodes tree,
      TreeEvents events,
      PackingComponent owner,
      TreeNode node,
      boolean shared) {
    this.workers = workers;
    this.tree = tree;
    this.events = events;
    this.owner = owner;
    this.node = node;
    this.shared = shared;
    stage = workers.stage();
    startedAt = stage.run().clock().seconds();
    watchedId = events.main ? node.id() : RelaxationTask.UNWATCHED;
  }

  void run() {
    workers.node = events.main ? node.id() : workers.node;
    events.started(node);
    SolvedNode solved =
        relax(node.problem(), node.cuts(), node.start(), Math.max(node.bound(), stage.bound()));
    reportToSelection(solved);
    if (!shared) {
      runHeuristics(solved);
    }
    solved = cut(solved);
    conclude(solved);
    // With other threads at hand, the children are published first and the heuristics run beside
    // them.
    if (shared) {
      runHeuristics(solved);
    }
  }

  private SolvedNode relax(
      PatternProblem problem, List<Row> cuts, Optional<WarmStart> start, long bound) {
    SolvedNode solved =
        RelaxationSolver.solve(
            workers,
            new RelaxationTask(
                problem, cuts, start, bound, node.open().depth(), watchedId, Node.Effort.FULL));
    solved.integralPacking().ifPresent(packing -> stage.offer(packing, owner, workers.node));
    return solved;
  }

  private boolean isOpen(SolvedNode solved) {
    return solved.feasible() && solved.bound() < stage.cutoff() && !stage.shouldStop();
  }

  private void reportToSelection(SolvedNode solved) {
    node.origin()
        .ifPresent(origin ->
            workers
                .selections()
                .forEach(selection ->
                    selection.tell(worker ->
                        worker.observe(
                            origin.branching(),
                            origin.child(),
                            solved.value() - node.open().estimate(),
                            solved.bound() >= stage.cutoff()))));
  }

  /** A side search gets none: its own heuristics would start more side searches. */
  private void runHeuristics(SolvedNode solved) {
    for (WorkerHandle<Heuristic.Worker> heuristic : workers.heuristics(Heuristic.Moment.NODE)) {
      if (events.main && isOpen(solved)) {
        heuristic.tell(worker -> worker.atNode(solved));
      }
    }
  }

  private SolvedNode cut(SolvedNode uncut) {
    SolvedNode solved = uncut;
    for (int round = 0; isOpen(solved); round++) {
      List<Row> found = separate(solved, round);
      if (found.isEmpty()) {
        break;
      }
      solved =
          relax(
              tightened(solved),
              Stream.concat(solved.bindingCuts().stream(), found.stream()).toList(),
              Optional.of(solved.warmStart()),
              solved.bound());
    }
    return solved;
  }

  private List<Row> separate(SolvedNode solved, int round) {
    List<Row> found = new ArrayList<>();
    for (WorkerHandle<CutSeparator.Worker> separator : workers.separators()) {
      List<Row> cuts =
          separator.ask(worker ->
              worker.separate(solved, round).stream()
                  .filter(row -> isViolated(row, solved))
                  .toList());
      ImposedRequirements.check(workers, separator, cuts);
      if (found.addAll(cuts)) {
        separator.succeeded();
        stage.run().relyOn(separator.component());
        tree.impose(node, cuts);
        events.tightened(node, separator.id(), solved.problem(), cuts);
      }
    }
    return found;
  }

  private static boolean isViolated(Row row, SolvedNode solved) {
    double activity = solved.valueOf(row.measure());
    return activity < row.lower() - Node.TOLERANCE || activity > row.upper() + Node.TOLERANCE;
  }

  private void conclude(SolvedNode solved) {
    Optional<String> settledBy = isOpen(solved) ? settle(solved) : Optional.empty();
    boolean branched =
        settledBy.isEmpty()
            && isOpen(solved)
            && (solved.pricedExactly() || solved.value() < stage.cutoff() - 1 + Node.TOLERANCE)
            && branch(solved);
    if (branched) {
      tree.finish(node, OptionalLong.empty());
    } else if (settledBy.isPresent()) {
      close(
          solved,
          Event.Outcome.PRUNED,
          () -> "Reduction " + settledBy.get() + " showed that it holds no better packing.");
    } else if (Math.max(solved.bound(), stage.bound()) < stage.cutoff()) {
      tree.finish(node, OptionalLong.of(solved.bound()));
      events.workDone(node, startedAt, "");
      events.finished(node, solved, Event.Outcome.UNRESOLVED, () -> whyUnresolved(solved));
    } else if (solved.integralPacking().isPresent()) {
      close(
          solved,
          Event.Outcome.INTEGRAL,
          () -> "Its LP solution is a packing, and its bound allows no better one.");
    } else {
      long bound = Math.max(solved.bound(), stage.bound());
      close(
          solved,
          bound == Long.MAX_VALUE ? Event.Outcome.INFEASIBLE : Event.Outcome.PRUNED,
          () -> events.cannotImprove(bound));
    }
  }

  private void close(SolvedNode solved, Event.Outcome outcome, Supplier<String> reason) {
    tree.finish(node, OptionalLong.empty());
    events.workDone(node, startedAt, "");
    events.finished(node, solved, outcome, reason);
  }

  private String whyUnresolved(SolvedNode solved) {
    if (stage.shouldStop()) {
      return "The search stopped before this node was settled.";
    }
    if (!solved.pricedExactly()) {
      return "No pricer answered exactly, so its LP proves nothing.";
    }
    return solved.feasible()
        ? "No branching rule could split it."
        : "Its LP has no solution, but that could not be proven.";
  }

  private Optional<String> settle(SolvedNode solved) {
    for (WorkerHandle<Reduction.Worker> reduction : workers.reductions()) {
      if (isOpen(solved) && reduction.<Boolean>ask(worker -> worker.settles(solved))) {
        reduction.succeeded();
        stage.run().relyOn(reduction.component());
        return Optional.of(reduction.id());
      }
    }
    return Optional.empty();
  }

  private boolean branch(SolvedNode solved) {
    List<WorkerHandle<BranchingRule.Worker>> rules = workers.rules();
    List<Candidate> candidates = new ArrayList<>();
    for (int r = 0; r < rules.size() && isOpen(solved); r++) {
      if (!candidates.isEmpty() && !areCompared(rules.get(r - 1).id(), rules.get(r).id())) {
        break;
      }
      List<Branching> own = rules.get(r).ask(worker -> worker.candidates(solved));
      for (int rank = 0; rank < own.size(); rank++) {
        candidates.add(new Candidate(own.get(rank), rules.get(r), rank));
      }
    }
    if (candidates.isEmpty() || !isOpen(solved)) {
      return false;
    }
    candidates.sort(Comparator.comparingInt(Candidate::rank));
    Candidate chosen =
        candidates.get(select(solved, candidates.stream().map(Candidate::branching).toList()));
    split(solved, chosen.branching, chosen.rule);
    return true;
  }

  private boolean areCompared(String rule, String nextRule) {
    return !workers.selections().isEmpty()
        && workers
            .selections()
            .getFirst()
            .<Boolean>askUncounted(worker -> worker.compares(rule, nextRule));
  }

  private void split(
      SolvedNode solved, Branching branching, WorkerHandle<BranchingRule.Worker> rule) {
    for (List<Decision> decisions : branching.children()) {
      ImposedRequirements.check(workers, rule, decisions);
      // Derived here once, so that an impossible decision is blamed on its rule.
      rule.tell(_ -> solved.problem().with(decisions));
    }
    rule.succeeded();
    List<TreeNode> children = children(solved, branching);
    events.workDone(node, startedAt, rule.id());
    events.finished(
        node,
        solved,
        Event.Outcome.BRANCHED,
        () -> "Its LP solution is fractional, so " + rule.id() + " split it.");
    children.forEach(child -> events.created(child, node.id()));
    stage
        .run()
        .request()
        .proofLog()
        .filter(_ -> events.main)
        .ifPresent(log ->
            log.branched(node.id(), branching, children.stream().map(TreeNode::id).toList()));
    tree.add(workers, children);
  }

  /** The index of the candidate to take. */
  private int select(SolvedNode solved, List<Branching> candidates) {
    if (workers.selections().isEmpty()) {
      return 0;
    }
    WorkerHandle<BranchingSelection.Worker> selection = workers.selections().getFirst();
    int choice = candidates.indexOf(selection.ask(worker -> worker.select(solved, candidates)));
    if (choice < 0) {
      throw selection.fault("chose a branching that is not among the candidates");
    }
    if (choice > 0) {
      selection.succeeded();
    }
    return choice;
  }

  /** A node's problem with what the reductions conclude from its LP. */
  private PatternProblem tightened(SolvedNode solved) {
    PatternProblem problem = solved.problem();
    for (WorkerHandle<Reduction.Worker> reduction : workers.reductions()) {
      List<Tightening> tightenings = reduction.ask(worker -> worker.afterLp(solved));
      if (!tightenings.isEmpty()) {
        reduction.succeeded();
        stage.run().relyOn(reduction.component());
        events.tightened(node, reduction.id(), problem, tightenings);
        problem = problem.with(tightenings);
      }
    }
    return problem;
  }

  private List<TreeNode> children(SolvedNode solved, Branching branching) {
    PatternProblem problem = tightened(solved);
    Optional<WarmStart> start =
        Optional.of(
            tree.waitingCount() > ROOMY_TREE ? solved.warmStart().compact() : solved.warmStart());
    List<TreeNode> children = new ArrayList<>();
    for (List<Decision> decisions : branching.children()) {
      Search.OpenNode open =
          new Search.OpenNode(
              events.nextId(), node.open().depth() + 1, solved.bound(), solved.value());
      children.add(
          new TreeNode(
              open,
              problem,
              decisions,
              solved.bindingCuts(),
              start,
              Optional.of(new TreeNode.Origin(branching, children.size()))));
    }
    return children;
  }
}
