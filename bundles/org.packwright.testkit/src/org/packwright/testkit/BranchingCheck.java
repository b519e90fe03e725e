package org.packwright.testkit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.packwright.api.model.BinLimits;
import org.packwright.api.model.Column;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.Decision;
import org.packwright.api.model.Fix;
import org.packwright.api.model.Merge;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Restriction;
import org.packwright.api.model.Row;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.Node;

/** A branching loses no packing, and leaves the LP solution in none of its children. */
final class BranchingCheck {
  private static final int CANDIDATES_A_NODE = 2;
  private static final int DEPTH = 2;

  private final Trial trial;
  private final BranchingRule rule;
  private final BranchingRule.Worker worker;

  private BranchingCheck(Trial trial, BranchingRule rule) {
    this.trial = trial;
    this.rule = rule;
    worker = rule.start(trial);
  }

  static void run(Trial trial, BranchingRule rule) {
    BranchingCheck check = new BranchingCheck(trial, rule);
    trial
        .path()
        .forEach(problem ->
            trial.atNode(problem, node -> check.node(node, problem == trial.root() ? DEPTH : 0)));
  }

  private void node(Node node, int depth) {
    if (node.solution().stream().allMatch(share -> share.fractionality() <= Node.TOLERANCE)) {
      return;
    }
    List<Branching> candidates = worker.candidates(node);
    for (int k = 0; k < Math.min(CANDIDATES_A_NODE, candidates.size()); k++) {
      check(node, candidates.get(k == 0 ? 0 : trial.dice().nextInt(1, candidates.size())));
    }
    if (depth > 0 && !candidates.isEmpty() && !candidates.getFirst().children().isEmpty()) {
      List<List<Decision>> children = candidates.getFirst().children();
      List<Decision> chosen = children.get(trial.dice().nextInt(children.size()));
      trial.atNode(node.problem().with(chosen), child -> node(child, depth - 1));
    }
  }

  private void check(Node node, Branching branching) {
    PatternProblem parent = node.problem();
    Set<Packing> kept = new HashSet<>();
    List<String> names = new ArrayList<>();
    for (List<Decision> decisions : branching.children()) {
      PatternProblem child = parent.with(decisions);
      names.add(
          decisions.stream()
              .map(step -> step.describe(child))
              .collect(Collectors.joining(" and ", "\"", "\"")));
      decisions.forEach(decision -> Declarations.check(trial, rule, parent, decision));
      if (decisions.stream().noneMatch(decision -> cutsOff(node, decision))) {
        throw trial.violation(
            "its child "
                + names.getLast()
                + " does not cut off the LP solution\n"
                + Words.solution(node));
      }
      trial.packings(child).forEach(packing -> kept.add(whole(child, packing)));
    }
    for (Packing packing : trial.belowCutoff(parent)) {
      if (!kept.contains(whole(parent, packing))) {
        throw trial.violation(
            "the packing "
                + Words.of(parent, packing)
                + " lies in none of its children "
                + String.join(", ", names));
      }
    }
    trial.answered();
  }

  /** The form in which packings of different nodes can be compared. */
  private static Packing whole(PatternProblem problem, Packing packing) {
    Map<Column, Long> bins = new HashMap<>(problem.complete(packing).bins());
    bins.keySet().removeIf(column -> column.size() == 0);
    return new Packing(bins);
  }

  private static boolean cutsOff(Node node, Decision decision) {
    PatternProblem problem = node.problem();
    return switch (decision) {
      case Row row -> outside(node.valueOf(row.measure()), row.lower(), row.upper());
      case BinLimits limits ->
          outside(
              uses(node, column -> column.binType() == limits.binType()),
              limits.least(),
              limits.most());
      case Restriction restriction ->
          uses(node, column -> !restriction.admits(problem.expand(column))) > 0;
      case Conflict conflict -> together(node, conflict.first(), conflict.second()) > 0;
      case Fix fix -> outside(uses(node, fix.column()::equals), fix.count(), Long.MAX_VALUE);
      // With several copies the pair may be together in 1.5 bins; taking one pair out is progress.
      case Merge merge ->
          Math.abs(together(node, merge.first(), merge.second()) - 1) > Node.TOLERANCE / 2
              || problem.item(merge.first()).count() + problem.item(merge.second()).count() > 2;
    };
  }

  static boolean outside(double value, long lower, long upper) {
    return value < lower - Node.TOLERANCE / 2 || value > upper + Node.TOLERANCE / 2;
  }

  private static double together(Node node, int first, int second) {
    return uses(
        node,
        column -> column.countOf(first) > (first == second ? 1 : 0) && column.countOf(second) > 0);
  }

  private static double uses(Node node, Predicate<Column> counted) {
    return node.solution().stream()
        .filter(share -> counted.test(share.column()))
        .mapToDouble(Node.Share::value)
        .sum();
  }
}
