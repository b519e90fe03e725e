package org.packwright.branching;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.packwright.api.model.Measure;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.Node;

/** Branchings on numbers that are whole in every packing: rounded up first, then rounded down. */
final class IntegerBranchings {
  /** More candidates than strong branching would try are not worth building. */
  static final int MOST_CANDIDATES = 30;

  private IntegerBranchings() {}

  static double fractionality(double value) {
    return Math.abs(value - Math.rint(value));
  }

  static boolean fractional(double value) {
    return fractionality(value) > Node.TOLERANCE;
  }

  /** The keys with fractional values, nearest to a half first; ties keep the map's order. */
  static <T> List<T> mostFractional(Map<T, Double> values) {
    return values.entrySet().stream()
        .filter(entry -> fractional(entry.getValue()))
        .sorted(Comparator.comparingDouble(entry -> -fractionality(entry.getValue())))
        .limit(MOST_CANDIDATES)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** A branching on each of the measures that is fractional at the node. */
  static List<Branching> onMeasures(Node node, List<Measure> measures) {
    Map<Measure, Double> values = new LinkedHashMap<>();
    measures.forEach(measure -> values.put(measure, node.valueOf(measure)));
    return mostFractional(values).stream()
        .map(measure -> around(measure, node.valueOf(measure)))
        .toList();
  }

  static Branching around(Measure measure, double value) {
    long below = (long) Math.floor(value);
    return Branching.of(
        measure.name(), Row.atLeast(measure, below + 1), Row.atMost(measure, below));
  }

  /**
   * Whether the objective is {@code unit} times a total of this value, and the node's bound has
   * rounded it up already. A branching would then gain nothing, and its row would take over the
   * duals, which could no longer tell good columns from bad ones.
   */
  static boolean roundedAlready(Node node, double total, long unit) {
    PatternProblem problem = node.problem();
    Measure objective = problem.objective().measure();
    return problem.items().stream().allMatch(item -> objective.ifSkipped(item) == 0)
        && node.bound() >= (unit > 0 ? Math.ceil(total) : Math.floor(total)) * unit;
  }
}
