package org.packwright.engine.master;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.lp.LpColumn;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.Stabilizer;

/** Dual inequalities as columns of the master, and the way back from them to real columns. */
final class DualInequalityColumns {
  private static final double ZERO = 1e-9;
  private static final int MOST_RECOVERED_PER_CLASS = 20;

  /** An exchange with its cost in the objective's measure, and the stabilizer that gave it. */
  record Inequality(
      Stabilizer.Exchange exchange, long cost, WorkerHandle<Stabilizer.Worker> author) {}

  private DualInequalityColumns() {}

  static List<Inequality> proposedBy(MasterWorkers workers, PatternProblem problem) {
    return collect(workers, problem, worker -> worker.exchanges(problem));
  }

  /** The inequalities that the duals of a solved master violate. */
  static List<Inequality> violatedIn(MasterWorkers workers, RestrictedMaster master) {
    double[] duals =
        IntStream.of(master.rows.ofItem)
            .mapToDouble(
                row -> row == MasterRows.NONE ? 0 : master.duals()[row] / master.costFactor)
            .toArray();
    PatternProblem problem = master.rows.problem;
    return collect(workers, problem, worker -> worker.violated(problem, duals));
  }

  private static List<Inequality> collect(
      MasterWorkers workers,
      PatternProblem problem,
      Function<Stabilizer.Worker, List<Stabilizer.Exchange>> question) {
    List<Inequality> found = new ArrayList<>();
    for (WorkerHandle<Stabilizer.Worker> stabilizer : workers.stabilizers()) {
      stabilizer.tell(worker ->
          question.apply(worker).stream()
              .filter(exchange ->
                  problem.item(exchange.larger()).count() > 0
                      && IntStream.of(exchange.smaller())
                          .allMatch(
                              item -> item != exchange.larger() && problem.item(item).count() > 0))
              .forEach(exchange ->
                  found.add(new Inequality(exchange, worker.costOf(exchange), stabilizer))));
    }
    return found;
  }

  static LpColumn variable(Inequality inequality, MasterRows rows, double costFactor) {
    Stabilizer.Exchange exchange = inequality.exchange;
    Column smaller = Column.of(0, exchange.smaller());
    SparseColumnBuilder entries = new SparseColumnBuilder(smaller.size() + 1);
    entries.add(rows.ofItem[exchange.larger()], -1);
    for (int k = 0; k < smaller.size(); k++) {
      entries.add(rows.ofItem[smaller.item(k)], smaller.count(k));
    }
    return entries.toColumn(costFactor * inequality.cost, Double.POSITIVE_INFINITY);
  }

  /**
   * Carries out the exchanges in the solution's columns. One may feed another, so it goes round
   * until nothing moves.
   */
  static List<Column> recover(
      PatternProblem problem,
      List<Node.Share> solution,
      List<Inequality> exchanges,
      double[] amounts) {
    Map<Column, Double> shares = new LinkedHashMap<>();
    solution.forEach(share -> shares.put(share.column(), share.value()));
    int most = shares.size() + MOST_RECOVERED_PER_CLASS * problem.items().size();
    for (boolean moved = true; moved && shares.size() < most; ) {
      moved = false;
      for (int e = 0; e < amounts.length; e++) {
        if (amounts[e] > ZERO) {
          double left = carryOut(exchanges.get(e).exchange, amounts[e], shares);
          moved |= left < amounts[e] - Node.TOLERANCE;
          amounts[e] = left;
        }
      }
    }
    return shares.entrySet().stream()
        .filter(share -> share.getValue() > ZERO)
        .map(Map.Entry::getKey)
        .flatMap(column -> inSuitableBins(problem, column))
        .toList();
  }

  /** An exchange may have brought in an item that only other bin types take. */
  private static Stream<Column> inSuitableBins(PatternProblem problem, Column column) {
    return InheritedBasis.suits(problem, column)
        ? Stream.of(column)
        : IntStream.range(0, problem.binTypes().size())
            .mapToObj(column::withBinType)
            .filter(moved -> InheritedBasis.suits(problem, moved));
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
