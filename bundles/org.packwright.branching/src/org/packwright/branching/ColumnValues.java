package org.packwright.branching;

import java.util.LinkedHashMap;
import java.util.Map;
import org.packwright.api.model.Column;
import org.packwright.api.model.Term;
import org.packwright.api.solve.Node;

/** A node's LP solution as terms see it. */
final class ColumnValues {
  private ColumnValues() {}

  /** The values of the columns over the original classes, the fixed bins among them. */
  static Map<Column, Double> of(Node node) {
    Map<Column, Double> shares = new LinkedHashMap<>();
    for (Node.Share share : node.solution()) {
      shares.merge(node.problem().expand(share.column()), share.value(), Double::sum);
    }
    node.problem()
        .fixed()
        .bins()
        .forEach((column, count) -> shares.merge(column, (double) count, Double::sum));
    return shares;
  }

  static double total(Map<Column, Double> shares, Term term) {
    double total = 0;
    for (var share : shares.entrySet()) {
      total += share.getValue() * term.valueOf(share.getKey());
    }
    return total;
  }
}
