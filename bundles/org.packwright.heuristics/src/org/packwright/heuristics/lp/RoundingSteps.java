package org.packwright.heuristics.lp;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.model.Column;
import org.packwright.api.model.Fix;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Dive;
import org.packwright.api.solve.Node;

/**
 * The steps of {@link DivingHeuristic}: the whole parts of the LP solution, and one fractional
 * column.
 */
record RoundingSteps(Context context, String rule, double noise, int alternatives)
    implements Dive.Strategy {
  @Override
  public List<List<Fix>> steps(Node node, Set<Column> tabu) {
    List<Fix> whole = wholeParts(node);
    PatternProblem rest = node.problem().with(whole);
    List<List<Fix>> steps =
        node.solution().stream()
            .filter(share ->
                share.fractionality() > Node.TOLERANCE
                    && !tabu.contains(share.column())
                    && isUseful(rest, share.column()))
            .map(share ->
                new Node.Share(
                    share.column(),
                    score(node, share) * (1 + noise * context.random().nextDouble())))
            .sorted(Comparator.comparingDouble(scored -> -scored.value()))
            .limit(alternatives)
            .map(share ->
                Stream.concat(whole.stream(), Stream.of(new Fix(share.column(), 1))).toList())
            .toList();
    if (!steps.isEmpty()) {
      return steps;
    }
    offerIfFinished(rest, context);
    boolean fractional =
        node.solution().stream().anyMatch(share -> share.fractionality() > Node.TOLERANCE);
    return whole.isEmpty() || !fractional ? List.of() : List.of(whole);
  }

  static List<Fix> wholeParts(Node node) {
    return node.solution().stream()
        .filter(share -> share.value() > 1 - Node.TOLERANCE)
        .map(share -> new Fix(share.column(), (long) (share.value() + Node.TOLERANCE)))
        .toList();
  }

  static void offerIfFinished(PatternProblem rest, Context context) {
    if (rest.items().stream().allMatch(item -> item.required() == 0)) {
      context.offer(rest.fixed());
    }
  }

  /** Fixing a column takes its surplus out, which a problem with exact covering does not allow. */
  private static boolean isUseful(PatternProblem rest, Column column) {
    return rest.binType(column.binType()).most() > 0
        && rest.maxBins() > 0
        && (!rest.exactCover() || rest.admits(column))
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
