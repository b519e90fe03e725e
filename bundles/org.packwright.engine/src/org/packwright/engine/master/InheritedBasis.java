package org.packwright.engine.master;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.packwright.api.lp.Basis;
import org.packwright.api.lp.LinearProgram;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Restriction;
import org.packwright.api.model.Tightening;

/** The columns and the basis that a master takes over from its parent's. */
final class InheritedBasis {
  /** The columns that the child admits, and whether each is basic. */
  final Map<Column, Boolean> columns = new LinkedHashMap<>();

  private final WarmStart parent;
  private final PatternProblem problem;
  private boolean basisIntact = true;

  InheritedBasis(WarmStart parent, PatternProblem problem) {
    this.parent = parent;
    this.problem = problem;
    boolean merged = problem.merges().size() > parent.rows.problem.merges().size();
    for (int k = 0; k < parent.columns.size(); k++) {
      Column old = parent.columns.get(k);
      boolean basic = parent.isBasic(k);
      Column column = merged ? contracted(old) : old;
      boolean suits = suits(problem, column);
      if (!suits && (basic || parent.basis == null)) {
        column = withinDemand(column);
        suits = column.size() > 0 && suits(problem, column);
      }
      if (suits) {
        columns.merge(column, basic, Boolean::logicalOr);
      }
      basisIntact &= !basic || (suits && column.equals(old));
    }
  }

  /** Whether a column is admissible and no tightening rules it out. */
  static boolean suits(PatternProblem problem, Column column) {
    if (!problem.admits(column)) {
      return false;
    }
    for (Restriction restriction : problem.restrictions()) {
      if (restriction instanceof Tightening && !restriction.admits(problem.expand(column))) {
        return false;
      }
    }
    return true;
  }

  private Column contracted(Column old) {
    for (int k = parent.rows.problem.merges().size(); k < problem.merges().size(); k++) {
      if (old.countOf(problem.merges().get(k).first()) > 0) {
        return problem.contract(old);
      }
    }
    return old;
  }

  private Column withinDemand(Column column) {
    Column trimmed = column;
    for (int k = 0; k < column.size(); k++) {
      trimmed =
          trimmed.withCount(
              column.item(k),
              (int) Math.min(column.count(k), problem.item(column.item(k)).count()));
    }
    return trimmed;
  }

  /**
   * With all basic columns still there the old duals stay feasible, which suits the dual simplex.
   */
  LinearProgram.Method method() {
    return basisIntact ? LinearProgram.Method.DUAL : LinearProgram.Method.PRIMAL;
  }

  /** The parent's basis, for a master whose patterns begin with the inherited ones. */
  Optional<Basis> basis(MasterRows rows, AuxiliaryVariables auxiliaries, int columnCount) {
    Basis old = parent.basis;
    if (old == null) {
      return Optional.empty();
    }
    int[] counterparts = rows.counterpartsIn(parent.rows);
    Basis.Status[] rowStatus = new Basis.Status[rows.count];
    Arrays.setAll(
        rowStatus,
        row ->
            counterparts[row] == MasterRows.NONE
                ? Basis.Status.BASIC
                : old.rows()[counterparts[row]]);
    Basis.Status[] status = new Basis.Status[columnCount];
    Arrays.fill(status, Basis.Status.AT_LOWER);
    auxiliaries.inherit(parent.auxiliaries, old.columns(), counterparts, status);
    int next = auxiliaries.count();
    for (boolean basic : columns.values()) {
      status[next++] = basic ? Basis.Status.BASIC : Basis.Status.AT_LOWER;
    }
    return Optional.of(new Basis(status, rowStatus));
  }
}
