package org.packwright.engine.master;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.packwright.api.lp.Basis;
import org.packwright.api.model.Column;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Row;
import org.packwright.api.run.MasterAlgebra;
import org.packwright.api.solve.Node;

/** A master's last solution, kept after its LP is closed. */
final class LpSolution {
  final MasterRows rows;
  final IntegerDuals prices;
  final List<Node.Share> shares;
  final List<Column> retired;
  final WarmStart warmStart;
  final double value;
  final boolean feasible;
  final boolean seekingFeasibility;

  /** Empty unless somebody watches. */
  final List<MasterAlgebra.Auxiliary> auxiliaries;

  private final List<AuxiliaryVariables.Skip> skips;
  private final double[] skipped;

  LpSolution(RestrictedMaster master, IntegerDuals prices, boolean watched) {
    this.prices = prices;
    seekingFeasibility = master.seekingFeasibility();
    auxiliaries = watched ? MasterAlgebras.auxiliariesInUse(master) : List.of();
    rows = master.rows;
    shares = Collections.unmodifiableList(master.solution());
    retired = master.retired();
    warmStart = master.warmStart();
    value = master.value();
    feasible = !master.usesArtificials() && !master.seekingFeasibility() && !master.hasExchanges();
    skips = master.auxiliaries.skips;
    skipped = Arrays.copyOf(master.values(), skips.size());
  }

  double valueOf(Measure measure) {
    double sum = rows.problem.fixedValue(measure);
    for (Node.Share share : shares) {
      sum += share.value() * rows.problem.valueOf(measure.term(), share.column());
    }
    for (int k = 0; k < skipped.length; k++) {
      sum += skipped[k] * measure.perSkipped(skips.get(k).tier());
    }
    return sum;
  }

  /** The cuts that hold the LP back. */
  List<Row> bindingCuts() {
    return IntStream.range(rows.firstCut, rows.count)
        .filter(row -> isTight(row))
        .mapToObj(row -> rows.sides.get(row - rows.firstSide))
        .toList();
  }

  private boolean isTight(int row) {
    return warmStart.basis == null
        ? prices.dual(row) != 0
        : warmStart.basis.rows()[row] != Basis.Status.BASIC;
  }
}
