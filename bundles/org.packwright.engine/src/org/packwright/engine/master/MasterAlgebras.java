package org.packwright.engine.master;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.packwright.api.lp.LpColumn;
import org.packwright.api.lp.LpRow;
import org.packwright.api.model.Column;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.Decision;
import org.packwright.api.model.Objective;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.run.MasterAlgebra;

/**
 * States the rest of a master's linear program, and the terms of its bound, for those who watch.
 */
final class MasterAlgebras {
  private static final int MOST_RESTRICTIONS = 50;

  private MasterAlgebras() {}

  /** The algebra over the patterns that a detail lists. */
  static MasterAlgebra of(LpSolution lp, SafeBound bound, List<Column> patterns) {
    PatternProblem problem = lp.rows.problem;
    Objective objective = problem.objective();
    double unit = objective.unit().doubleValue();
    return new MasterAlgebra(
        objective.shown((double) problem.fixedValue(objective.measure())),
        unit,
        lp.rows.exactCover,
        lp.seekingFeasibility,
        sideRows(lp.rows, patterns),
        auxiliaries(lp, unit),
        restrictions(problem),
        bound.terms(unit));
  }

  private static List<LpRow> sideRows(MasterRows rows, List<Column> patterns) {
    int first = (int) IntStream.of(rows.ofItem).filter(row -> row != MasterRows.NONE).count();
    if (first == rows.count) {
      return List.of();
    }
    double[][] dense = new double[rows.count - first][patterns.size()];
    for (int pattern = 0; pattern < patterns.size(); pattern++) {
      LpColumn variable = rows.variable(patterns.get(pattern), 0);
      for (int k = 0; k < variable.rows().length; k++) {
        if (variable.rows()[k] >= first) {
          dense[variable.rows()[k] - first][pattern] = variable.coefficients()[k];
        }
      }
    }
    List<LpRow> limits = rows.lpRows().subList(first, rows.count);
    return IntStream.range(0, dense.length)
        .mapToObj(side -> {
          int[] nonzero =
              IntStream.range(0, patterns.size())
                  .filter(pattern -> dense[side][pattern] != 0)
                  .toArray();
          return new LpRow(
              limits.get(side).lower(),
              limits.get(side).upper(),
              nonzero,
              IntStream.of(nonzero).mapToDouble(pattern -> dense[side][pattern]).toArray());
        })
        .toList();
  }

  private static List<MasterAlgebra.Auxiliary> auxiliaries(LpSolution lp, double unit) {
    return lp.auxiliaries.stream()
        .map(auxiliary -> {
          LpColumn variable = auxiliary.variable();
          return new MasterAlgebra.Auxiliary(
              auxiliary.name(),
              new LpColumn(
                  unit * variable.cost(),
                  variable.lower(),
                  variable.upper(),
                  variable.rows(),
                  variable.coefficients()),
              auxiliary.value());
        })
        .toList();
  }

  private static List<String> restrictions(PatternProblem problem) {
    List<Decision> rules = new ArrayList<>();
    for (int item = 0; item < problem.items().size() && rules.size() < MOST_RESTRICTIONS; item++) {
      for (int other : problem.conflictsOf(item)) {
        if (other >= item && problem.item(item).count() > 0 && problem.item(other).count() > 0) {
          rules.add(new Conflict(item, other));
        }
      }
    }
    rules.addAll(problem.restrictions());
    return rules.stream().limit(MOST_RESTRICTIONS).map(rule -> rule.describe(problem)).toList();
  }
}
