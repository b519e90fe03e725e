package org.packwright.heuristics.lp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.packwright.api.model.Column;
import org.packwright.api.model.Fix;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;

/**
 * One dive with limited discrepancy search. A column that is passed over stays tabu below that
 * point.
 */
final class Dive {
  private final Context context;
  private final String rule;
  private final int discrepancies;
  private final int backtrackDepth;
  private long solvedLps;

  Dive(Context context) {
    this.context = context;
    rule = context.settings().get(DivingHeuristic.RULE);
    discrepancies = context.settings().get(DivingHeuristic.DISCREPANCIES);
    backtrackDepth = context.settings().get(DivingHeuristic.DEPTH);
  }

  /** Returns the number of LPs that it solved. */
  long from(Node node) {
    descend(node, 0, Set.of());
    return solvedLps;
  }

  private void descend(Node node, int depth, Set<Column> inheritedTabu) {
    Set<Column> tabu = new HashSet<>(inheritedTabu);
    while (isPromising(node)) {
      List<Fix> whole = wholeParts(node);
      PatternProblem rest = node.problem().with(whole);
      Optional<Column> choice =
          node.solution().stream()
              .filter(share ->
                  share.fractionality() > Node.TOLERANCE
                      && !tabu.contains(share.column())
                      && isUseful(rest, share.column()))
              .max(Comparator.comparingDouble(share -> score(node, share)))
              .map(Node.Share::column);
      if (choice.isEmpty() && rest.items().stream().allMatch(item -> item.required() == 0)) {
        context.offer(rest.fixed());
        return;
      }
      List<Fix> fixes = new ArrayList<>(whole);
      choice.ifPresent(column -> fixes.add(new Fix(column, 1)));
      if (fixes.isEmpty()) {
        return;
      }
      solvedLps++;
      descend(node.probe(fixes, Node.Effort.FULL), depth + 1, tabu);
      if (choice.isEmpty() || depth >= backtrackDepth || tabu.size() >= discrepancies) {
        return;
      }
      tabu.add(choice.get());
    }
  }

  private boolean isPromising(Node node) {
    return node.feasible()
        && node.bound() < context.cutoff()
        && node.value() < context.cutoff() - 1 + Node.TOLERANCE
        && !context.shouldStop();
  }

  private static List<Fix> wholeParts(Node node) {
    return node.solution().stream()
        .filter(share -> share.value() > 1 - Node.TOLERANCE)
        .map(share -> new Fix(share.column(), (long) (share.value() + Node.TOLERANCE)))
        .toList();
  }

  private static boolean isUseful(PatternProblem rest, Column column) {
    return rest.binType(column.binType()).most() > 0
        && rest.maxBins() > 0
        && IntStream.range(0, column.size()).anyMatch(k -> rest.item(column.item(k)).count() > 0);
  }

  private double score(Node node, Node.Share share) {
    double fraction = share.value() - Math.floor(share.value());
    if (rule.equals("largest-value")) {
      return fraction;
    }
    Column column = share.column();
    double duals =
        IntStream.range(0, column.size())
            .mapToDouble(k -> node.dual(column.item(k)) * column.count(k))
            .sum();
    return rule.equals("baldi-1") ? duals : (1 - fraction) * duals;
  }
}
