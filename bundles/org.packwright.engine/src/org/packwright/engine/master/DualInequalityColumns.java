package org.packwright.engine.master;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.packwright.api.lp.LpColumn;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.Stabilizer;

/** Dual inequalities as columns of the master, and the way back from them to real columns. */
final class DualInequalityColumns {
  private static final double ZERO = 1e-9;
  private static final int MOST_RECOVERED_PER_CLASS = 20;

  private DualInequalityColumns() {}

  static List<Stabilizer.Exchange> proposedBy(MasterWorkers workers, PatternProblem problem) {
    List<Stabilizer.Exchange> exchanges = new ArrayList<>();
    for (WorkerHandle<Stabilizer.Worker> stabilizer : workers.stabilizers()) {
      stabilizer.tell(worker ->
          worker.exchanges(problem).stream()
              .filter(exchange ->
                  problem.item(exchange.larger()).count() > 0
                      && IntStream.of(exchange.smaller())
                          .allMatch(
                              item -> item != exchange.larger() && problem.item(item).count() > 0))
              .forEach(exchanges::add));
    }
    return exchanges;
  }

  static LpColumn variable(Stabilizer.Exchange exchange, MasterRows rows) {
    Column smaller = Column.of(0, exchange.smaller());
    SparseColumnBuilder entries = new SparseColumnBuilder(smaller.size() + 1);
    entries.add(rows.ofItem[exchange.larger()], -1);
    for (int k = 0; k < smaller.size(); k++) {
      entries.add(rows.ofItem[smaller.item(k)], smaller.count(k));
    }
    return entries.toColumn(0, Double.POSITIVE_INFINITY);
  }

  /**
   * Carries out the exchanges in the solution's columns. One may feed another, so it goes round
   * until nothing moves.
   */
  static List<Column> recover(
      PatternProblem problem,
      List<Node.Share> solution,
      List<Stabilizer.Exchange> exchanges,
      double[] amounts) {
    Map<Column, Double> shares = new LinkedHashMap<>();
    solution.forEach(share -> shares.put(share.column(), share.value()));
    int most = shares.size() + MOST_RECOVERED_PER_CLASS * problem.items().size();
    for (boolean moved = true; moved && shares.size() < most; ) {
      moved = false;
      for (int e = 0; e < amounts.length; e++) {
        if (amounts[e] > ZERO) {
          double left = carryOut(exchanges.get(e), amounts[e], shares);
          moved |= left < amounts[e] - Node.TOLERANCE;
          amounts[e] = left;
        }
      }
    }
    return shares.entrySet().stream()
        .filter(share -> share.getValue() > ZERO)
        .map(Map.Entry::getKey)
        .filter(column -> InheritedBasis.suits(problem, column))
        .toList();
  }

  private static double carryOut(
      Stabilizer.Exchange exchange, double amount, Map<Column, Double> shares) {
    double left = amount;
    for (Column column : List.copyOf(shares.keySet())) {
      double moved =
          column.countOf(exchange.larger()) > 0
              ? Math.min(left, shares.getOrDefault(column, 0.0))
              : 0;
      if (moved > ZERO) {
        Column changed = column.withCount(exchange.larger(), column.countOf(exchange.larger()) - 1);
        for (int item : exchange.smaller()) {
          changed = changed.withCount(item, changed.countOf(item) + 1);
        }
        shares.merge(column, -moved, Double::sum);
        shares.merge(changed, moved, Double::sum);
        left -= moved;
      }
    }
    return left;
  }
}
