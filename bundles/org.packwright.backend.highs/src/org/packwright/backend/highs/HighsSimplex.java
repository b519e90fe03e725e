package org.packwright.backend.highs;

import java.util.Optional;
import org.packwright.api.lp.Basis;
import org.packwright.api.lp.LinearProgram.Method;
import org.packwright.api.lp.LinearProgram.Outcome;
import org.packwright.api.lp.StopSignal;
import org.packwright.backend.natives.NativeFunction;
import org.packwright.backend.natives.NativeMemory;
import org.packwright.backend.natives.lp.BasisCodes;
import org.packwright.backend.natives.lp.Batch;
import org.packwright.backend.natives.lp.Simplex;

/** The simplex of HiGHS, without presolve or scaling. */
final class HighsSimplex implements Simplex {
  private static final NativeFunction DELETE_ROWS = Highs.LIBRARY.function("Highs_deleteRowsBySet");
  private static final NativeFunction DELETE_COLUMNS =
      Highs.LIBRARY.function("Highs_deleteColsBySet");
  private static final NativeFunction ROW_BOUNDS = Highs.LIBRARY.function("Highs_changeRowBounds");
  private static final NativeFunction COLUMN_BOUNDS =
      Highs.LIBRARY.function("Highs_changeColBounds");
  private static final NativeFunction COSTS = Highs.LIBRARY.function("Highs_changeColsCostByRange");
  private static final NativeFunction GET_BASIS = Highs.LIBRARY.function("Highs_getBasis");
  private static final NativeFunction SET_BASIS = Highs.LIBRARY.function("Highs_setBasis");
  private static final NativeFunction CLEAR_SOLVER = Highs.LIBRARY.function("Highs_clearSolver");
  private static final String DUAL_SIMPLEX = "1";
  private static final String PRIMAL_SIMPLEX = "4";

  private final Highs highs = new Highs();

  HighsSimplex() {
    highs.set("solver", "simplex");
    highs.set("presolve", "off");
    highs.set("simplex_scale_strategy", "0");
    highs.set("primal_feasibility_tolerance", 1e-9);
    highs.set("dual_feasibility_tolerance", 1e-9);
  }

  @Override
  public void addRows(Batch rows) {
    highs.addRows(rows);
  }

  @Override
  public void addColumns(Batch columns, double[] costs) {
    highs.addColumns(columns, costs);
  }

  @Override
  public void deleteRows(int[] rows) {
    delete(DELETE_ROWS, rows);
  }

  @Override
  public void deleteColumns(int[] columns) {
    delete(DELETE_COLUMNS, columns);
  }

  private void delete(NativeFunction function, int[] indices) {
    try (NativeMemory memory = new NativeMemory()) {
      Highs.check(
          function.call(highs.handle, indices.length, memory.ints(indices)),
          "delete rows or columns");
    }
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    Highs.check(ROW_BOUNDS.callMixed(highs.handle, row, lower, upper), "bound a row");
  }

  @Override
  public void setColumnBounds(int column, double lower, double upper) {
    Highs.check(COLUMN_BOUNDS.callMixed(highs.handle, column, lower, upper), "bound a column");
  }

  @Override
  public void setCosts(double[] costs) {
    try (NativeMemory memory = new NativeMemory()) {
      Highs.check(
          COSTS.call(highs.handle, 0, costs.length - 1, memory.doubles(costs)), "change costs");
    }
  }

  @Override
  public Outcome solve(Method method, StopSignal stop) {
    Outcome outcome = run(method, stop);
    if (outcome == Outcome.FAILED) {
      CLEAR_SOLVER.call(highs.handle);
      return run(Method.DUAL, stop);
    }
    return outcome;
  }

  private Outcome run(Method method, StopSignal stop) {
    highs.set("simplex_strategy", method == Method.PRIMAL ? PRIMAL_SIMPLEX : DUAL_SIMPLEX);
    return switch (highs.run(stop, Double.POSITIVE_INFINITY)) {
      case Highs.OPTIMAL -> Outcome.OPTIMAL;
      case Highs.INFEASIBLE -> Outcome.INFEASIBLE;
      case Highs.UNBOUNDED, Highs.UNBOUNDED_OR_INFEASIBLE -> Outcome.UNBOUNDED;
      case Highs.TIME_LIMIT -> Outcome.STOPPED;
      default -> Outcome.FAILED;
    };
  }

  @Override
  public double[] values() {
    return highs.values();
  }

  @Override
  public double[] duals() {
    return highs.duals();
  }

  @Override
  public long iterations() {
    return Math.max(0, highs.intInfo("simplex_iteration_count"));
  }

  @Override
  public Optional<Basis> basis() {
    try (NativeMemory memory = new NativeMemory()) {
      long columns = memory.room(highs.columnCount());
      long rows = memory.room(highs.rowCount());
      Highs.check(GET_BASIS.call(highs.handle, columns, rows), "report its basis");
      return Optional.of(
          new Basis(
              BasisCodes.read(columns, highs.columnCount()),
              BasisCodes.read(rows, highs.rowCount())));
    }
  }

  @Override
  public void setBasis(Basis basis) {
    try (NativeMemory memory = new NativeMemory()) {
      Highs.check(
          SET_BASIS.call(
              highs.handle,
              memory.ints(BasisCodes.encode(basis.columns())),
              memory.ints(BasisCodes.encode(basis.rows()))),
          "take a basis");
    }
  }

  @Override
  public void close() {
    highs.close();
  }
}
