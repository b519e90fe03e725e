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
        lp.auxiliaries,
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

  /** The variables for optional items, and the other auxiliaries that the solution uses. */
  static List<MasterAlgebra.Auxiliary> auxiliariesInUse(RestrictedMaster master) {
    double unit =
        master.rows.problem.objective().unit().doubleValue()
            / (master.seekingFeasibility() ? 1 : master.costFactor);
    List<LpColumn> variables = master.leadingVariables();
    double[] values = master.values();
    List<MasterAlgebra.Auxiliary> inUse = new ArrayList<>();
    for (int k = 0; k < Math.min(variables.size(), values.length); k++) {
      if (k < master.auxiliaries.skips.size() || values[k] > RestrictedMaster.ZERO) {
        LpColumn variable = variables.get(k);
        inUse.add(
            new MasterAlgebra.Auxiliary(
                nameOf(k, master),
                new LpColumn(
                    unit * master.lpCost(k),
                    variable.lower(),
                    variable.upper(),
                    variable.rows(),
                    variable.coefficients()),
                values[k]));
      }
    }
    return inUse;
  }

  private static String nameOf(int variable, RestrictedMaster master) {
    List<AuxiliaryVariables.Skip> skips = master.auxiliaries.skips;
    if (variable < skips.size()) {
      return "the optional "
          + master.rows.problem.item(skips.get(variable).item()).name()
          + " left out";
    }
    return variable < master.auxiliaries.count() ? "an artificial" : "a dual inequality";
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
