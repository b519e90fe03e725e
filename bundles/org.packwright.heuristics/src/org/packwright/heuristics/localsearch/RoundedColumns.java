package org.packwright.heuristics.localsearch;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.packwright.api.model.Column;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Node;

/**
 * A given number of bins drawn from an LP solution, one at a time: a column of high value, of which
 * little is packed already. Some items are left over.
 */
final class RoundedColumns {
  /** The columns as the LP has them, over the original classes. */
  final List<Column> drawn = new ArrayList<>();

  /** The same columns without what earlier ones hold. */
  final List<Column> bins = new ArrayList<>();

  /** By class, the copies that no bin holds. */
  final long[] left;

  RoundedColumns(PatternProblem root, Node node, long count, RandomGenerator random) {
    left = root.items().stream().mapToLong(ItemClass::count).toArray();
    List<Column> columns =
        node.solution().stream().map(share -> node.problem().expand(share.column())).toList();
    double[] values =
        node.solution().stream()
            .mapToDouble(share -> share.value() * random.nextDouble(1, 1.5))
            .toArray();
    while (bins.size() < count && !columns.isEmpty()) {
      int best = 0;
      double bestScore = -1;
      for (int k = 0; k < values.length; k++) {
        double wanted = wantedShare(root, columns.get(k));
        double score = values[k] * wanted * wanted * wanted * wanted;
        best = score > bestScore ? k : best;
        bestScore = Math.max(bestScore, score);
      }
      take(columns.get(best));
    }
  }

  private double wantedShare(PatternProblem root, Column column) {
    double wanted = 0;
    double all = 0;
    for (int k = 0; k < column.size(); k++) {
      double size = 1.0 + root.item(column.item(k)).size()[0];
      wanted += size * Math.min(column.count(k), left[column.item(k)]);
      all += size * column.count(k);
    }
    return all == 0 ? 0 : wanted / all;
  }

  private void take(Column column) {
    Column bin = column;
    for (int k = 0; k < column.size(); k++) {
      int copies = (int) Math.min(column.count(k), left[column.item(k)]);
      bin = bin.withCount(column.item(k), copies);
      left[column.item(k)] -= copies;
    }
    drawn.add(column);
    bins.add(bin);
  }
}
