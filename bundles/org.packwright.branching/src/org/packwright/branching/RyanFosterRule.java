package org.packwright.branching;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Column;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.Merge;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;

/** The branching rule {@code ryan-foster}. */
@Component
public final class RyanFosterRule implements BranchingRule {
  private static final Parameter<String> ORDER =
      Parameter.choice(
          "order",
          "most-fractional",
          List.of("most-fractional", "largest"),
          "Which pairs come first: those that share a bin most nearly half of the time, or those that fill most of a bin.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "ryan-foster",
              "Branches on a pair of item classes: either some bin holds both, and a copy of each is merged into one item, or none does.")
          .citing("Ryan and Foster (1981); for classes, da Silva and Schouery, arXiv 2308.03595")
          .with(ORDER)
          .imposing(Merge.class, Conflict.class);

  /** Two classes, and how often the LP solution puts a copy of each into one bin. */
  private static final class Pair {
    final int first;
    final int second;
    double together;
    boolean inFractionalColumn;

    Pair(int first, int second) {
      this.first = first;
      this.second = second;
    }

    double fractionality() {
      return Math.abs(together - Math.rint(together));
    }

    /**
     * Below one, both children exclude the LP solution. Otherwise merging does not, but it leaves
     * one item fewer.
     */
    int rank() {
      return fractionality() <= Node.TOLERANCE ? 2 : together > 1 ? 1 : 0;
    }
  }

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    boolean largest = context.settings().get(ORDER).equals("largest");
    return node -> {
      PatternProblem problem = node.problem();
      double[] bulk = bulks(problem);
      List<Pair> pairs = pairs(node);
      int rank = pairs.stream().mapToInt(Pair::rank).min().orElse(0);
      Comparator<Pair> byBulk =
          Comparator.comparingDouble(pair -> -bulk[pair.first] - bulk[pair.second]);
      Comparator<Pair> order =
          largest
              ? byBulk
              : Comparator.<Pair>comparingDouble(pair -> -pair.fractionality())
                  .thenComparing(byBulk);
      return pairs.stream()
          .filter(pair -> pair.rank() == rank)
          .sorted(order)
          .map(pair ->
              Branching.of(
                  key(problem, pair),
                  new Merge(pair.first, pair.second),
                  new Conflict(pair.first, pair.second)))
          .toList();
    };
  }

  private static List<Pair> pairs(Node node) {
    Map<Long, Pair> pairs = new LinkedHashMap<>();
    for (Node.Share share : node.solution()) {
      Column column = share.column();
      for (int a = 0; a < column.size(); a++) {
        for (int b = column.count(a) > 1 ? a : a + 1; b < column.size(); b++) {
          Pair pair =
              pairs.computeIfAbsent(
                  (long) column.item(a) << 32 | column.item(b),
                  key -> new Pair((int) (key >> 32), key.intValue()));
          pair.together +=
              share.value()
                  * column.count(a)
                  * (a == b ? (column.count(a) - 1) / 2.0 : column.count(b));
          pair.inFractionalColumn |= share.fractionality() > Node.TOLERANCE;
        }
      }
    }
    return pairs.values().stream().filter(pair -> pair.inFractionalColumn).toList();
  }

  /** Each class's shares of the largest capacities, summed over the resources. */
  private static double[] bulks(PatternProblem problem) {
    double[] bulk = new double[problem.items().size()];
    for (int d = 0; d < problem.dimensions(); d++) {
      int resource = d;
      double capacity =
          Math.max(
              1,
              problem.binTypes().stream()
                  .mapToLong(type -> type.capacity()[resource])
                  .max()
                  .orElse(1));
      Arrays.setAll(bulk, item -> bulk[item] + problem.item(item).size()[resource] / capacity);
    }
    return bulk;
  }

  /** Merged classes have other indices in other subtrees, so the key names their members. */
  private static String key(PatternProblem problem, Pair pair) {
    return Arrays.toString(problem.members(pair.first))
        + Arrays.toString(problem.members(pair.second));
  }
}
