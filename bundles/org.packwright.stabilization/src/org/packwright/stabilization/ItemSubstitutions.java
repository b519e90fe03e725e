package org.packwright.stabilization;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Stabilizer;

/** Finds the items that can take a larger item's place in any bin. */
final class ItemSubstitutions {
  /** With several resources, so many partners are tried for each first item of a pair. */
  private static final int PARTNERS_TRIED = 8;

  private record Pair(int first, int second, double bulk) {}

  private final PatternProblem problem;
  private final double[] bulk;
  private final int[] order;

  ItemSubstitutions(PatternProblem problem) {
    this.problem = problem;
    bulk =
        problem.items().stream()
            .mapToDouble(item ->
                IntStream.range(0, problem.dimensions())
                    .mapToDouble(d -> item.size()[d] / (1.0 + problem.binType(0).capacity()[d]))
                    .sum())
            .toArray();
    order =
        IntStream.range(0, bulk.length)
            .filter(item -> problem.item(item).count() > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(item -> -bulk[item]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** For each class, the bulkiest single replacement and so many of the bulkiest pairs. */
  List<Stabilizer.Exchange> exchanges(int pairsPerClass) {
    List<Stabilizer.Exchange> exchanges = new ArrayList<>();
    for (int k = 0; k < order.length; k++) {
      int larger = order[k];
      IntStream.range(k + 1, order.length)
          .map(next -> order[next])
          .filter(item -> replaces(larger, item))
          .findFirst()
          .ifPresent(item -> exchanges.add(new Stabilizer.Exchange(larger, new int[] {item})));
      pairsFor(k).stream()
          .sorted(Comparator.comparingDouble(pair -> -pair.bulk))
          .limit(pairsPerClass)
          .forEach(pair ->
              exchanges.add(new Stabilizer.Exchange(larger, new int[] {pair.first, pair.second})));
    }
    return exchanges;
  }

  private List<Pair> pairsFor(int position) {
    int larger = order[position];
    List<Pair> pairs = new ArrayList<>();
    int partner = order.length;
    for (int first = position + 1; first < order.length; first++) {
      while (partner > first + 1
          && bulk[order[first]] + bulk[order[partner - 1]] <= bulk[larger] + 1e-12) {
        partner--;
      }
      for (int second = Math.max(partner, first + 1);
          second < Math.min(order.length, partner + PARTNERS_TRIED);
          second++) {
        if (replaces(larger, order[first], order[second])) {
          pairs.add(
              new Pair(order[first], order[second], bulk[order[first]] + bulk[order[second]]));
          break;
        }
      }
    }
    return pairs;
  }

  private boolean replaces(int larger, int... smaller) {
    return fitInto(problem, larger, smaller)
        && problem.binTypes().stream()
            .allMatch(type ->
                type.barred().get(larger) || IntStream.of(smaller).noneMatch(type.barred()::get));
  }

  static boolean fitInto(PatternProblem problem, int larger, int... smaller) {
    for (int d = 0; d < problem.dimensions(); d++) {
      long room = problem.item(larger).size()[d];
      for (int item : smaller) {
        room -= problem.item(item).size()[d];
      }
      if (room < 0) {
        return false;
      }
    }
    return true;
  }
}
