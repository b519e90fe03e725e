package org.packwright.backend.scip;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.lp.Basis;
import org.packwright.api.lp.LinearProgram.Method;
import org.packwright.api.lp.LinearProgram.Outcome;
import org.packwright.api.lp.StopSignal;
import org.packwright.backend.natives.NativeFunction;
import org.packwright.backend.natives.NativeMemory;
import org.packwright.backend.natives.StopWatcher;
import org.packwright.backend.natives.lp.BasisCodes;
import org.packwright.backend.natives.lp.Batch;
import org.packwright.backend.natives.lp.Simplex;

/** SoPlex through SCIP's {@code lpi.h}, without presolve or scaling. */
final class SoplexSimplex implements Simplex {
  private static final NativeFunction CREATE = Scip.function("SCIPlpiCreate");
  private static final NativeFunction FREE = Scip.function("SCIPlpiFree");
  private static final NativeFunction SET_INT = Scip.function("SCIPlpiSetIntpar");
  private static final NativeFunction SET_REAL = Scip.function("SCIPlpiSetRealpar");
  private static final NativeFunction ADD_ROWS = Scip.function("SCIPlpiAddRows");
  private static final NativeFunction ADD_COLUMNS = Scip.function("SCIPlpiAddCols");
  private static final NativeFunction DELETE_ROWS = Scip.function("SCIPlpiDelRowset");
  private static final NativeFunction DELETE_COLUMNS = Scip.function("SCIPlpiDelColset");
  private static final NativeFunction CHANGE_SIDES = Scip.function("SCIPlpiChgSides");
  private static final NativeFunction CHANGE_BOUNDS = Scip.function("SCIPlpiChgBounds");
  private static final NativeFunction CHANGE_COSTS = Scip.function("SCIPlpiChgObj");
  private static final NativeFunction PRIMAL = Scip.function("SCIPlpiSolvePrimal");
  private static final NativeFunction DUAL = Scip.function("SCIPlpiSolveDual");
  private static final NativeFunction INTERRUPT = Scip.function("SCIPlpiInterrupt");
  private static final NativeFunction IS_OPTIMAL = Scip.function("SCIPlpiIsOptimal");
  private static final NativeFunction IS_INFEASIBLE = Scip.function("SCIPlpiIsPrimalInfeasible");
  private static final NativeFunction HAS_PRIMAL_RAY = Scip.function("SCIPlpiExistsPrimalRay");
  private static final NativeFunction SOLUTION = Scip.function("SCIPlpiGetSol");
  private static final NativeFunction ITERATIONS = Scip.function("SCIPlpiGetIterations");
  private static final NativeFunction GET_BASIS = Scip.function("SCIPlpiGetBase");
  private static final NativeFunction SET_BASIS = Scip.function("SCIPlpiSetBase");
  private static final NativeFunction CLEAR_STATE = Scip.function("SCIPlpiClearState");

  private static final int MINIMISE = 1;
  private static final int SCALING = 2;
  private static final int PRESOLVING = 3;
  private static final int PRIMAL_TOLERANCE = 6;
  private static final int DUAL_TOLERANCE = 7;
  private static final double INFINITY = 1e100;

  private final long lpi;
  private final Numbering rows = new Numbering();
  private final Numbering columns = new Numbering();

  SoplexSimplex() {
    try (NativeMemory memory = new NativeMemory()) {
      long result = memory.room(1);
      Scip.call(CREATE, result, 0, memory.text("packwright"), MINIMISE);
      lpi = NativeMemory.readPointer(result);
    }
    Scip.call(SET_INT, lpi, SCALING, 0);
    Scip.call(SET_INT, lpi, PRESOLVING, 0);
    Scip.callMixed(SET_REAL, lpi, PRIMAL_TOLERANCE, 1e-9);
    Scip.callMixed(SET_REAL, lpi, DUAL_TOLERANCE, 1e-9);
  }

  @Override
  public void addRows(Batch added) {
    try (NativeMemory memory = new NativeMemory()) {
      Scip.call(
          ADD_ROWS,
          lpi,
          added.size(),
          bounds(memory, added.lower()),
          bounds(memory, added.upper()),
          0,
          added.entries(),
          memory.ints(added.starts()),
          memory.ints(columns.inside(added.indices(), added.entries())),
          memory.doubles(added.values()));
    }
    rows.append(added.size());
  }

  @Override
  public void addColumns(Batch added, double[] costs) {
    try (NativeMemory memory = new NativeMemory()) {
      Scip.call(
          ADD_COLUMNS,
          lpi,
          added.size(),
          memory.doubles(costs),
          bounds(memory, added.lower()),
          bounds(memory, added.upper()),
          0,
          added.entries(),
          memory.ints(added.starts()),
          memory.ints(rows.inside(added.indices(), added.entries())),
          memory.doubles(added.values()));
    }
    columns.append(added.size());
  }

  @Override
  public void deleteRows(int[] deleted) {
    delete(DELETE_ROWS, rows, deleted);
  }

  @Override
  public void deleteColumns(int[] deleted) {
    delete(DELETE_COLUMNS, columns, deleted);
  }

  private void delete(NativeFunction function, Numbering numbering, int[] deleted) {
    int[] marks = new int[numbering.size()];
    for (int index : deleted) {
      marks[numbering.inside(index)] = 1;
    }
    try (NativeMemory memory = new NativeMemory()) {
      long moves = memory.ints(marks);
      Scip.call(function, lpi, moves);
      numbering.follow(NativeMemory.readInts(moves, marks.length));
    }
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    setBounds(CHANGE_SIDES, rows.inside(row), lower, upper);
  }

  @Override
  public void setColumnBounds(int column, double lower, double upper) {
    setBounds(CHANGE_BOUNDS, columns.inside(column), lower, upper);
  }

  private void setBounds(NativeFunction function, int index, double lower, double upper) {
    try (NativeMemory memory = new NativeMemory()) {
      Scip.call(function, lpi, 1, memory.ints(index), bounds(memory, lower), bounds(memory, upper));
    }
  }

  private static long bounds(NativeMemory memory, double... bounds) {
    return memory.doubles(
        Arrays.stream(bounds).map(bound -> Math.clamp(bound, -INFINITY, INFINITY)).toArray());
  }

  @Override
  public void setCosts(double[] costs) {
    int[] all = IntStream.range(0, costs.length).map(columns::inside).toArray();
    try (NativeMemory memory = new NativeMemory()) {
      Scip.call(CHANGE_COSTS, lpi, all.length, memory.ints(all), memory.doubles(costs));
    }
  }

  @Override
  public Outcome solve(Method method, StopSignal stop) {
    Outcome outcome = run(method, stop);
    if (outcome == Outcome.FAILED) {
      // SoPlex does not mend a singular basis.
      Scip.call(CLEAR_STATE, lpi);
      return run(method, stop);
    }
    return outcome;
  }

  private Outcome run(Method method, StopSignal stop) {
    Scip.call(INTERRUPT, lpi, 0);
    int code;
    try (StopWatcher _ = StopWatcher.watch(stop, () -> INTERRUPT.call(lpi, 1))) {
      code = (method == Method.PRIMAL ? PRIMAL : DUAL).call(lpi);
    }
    if (stop.shouldStop()) {
      return Outcome.STOPPED;
    }
    if (code != Scip.OKAY) {
      return Outcome.FAILED;
    }
    if (IS_OPTIMAL.call(lpi) != 0) {
      return Outcome.OPTIMAL;
    }
    if (IS_INFEASIBLE.call(lpi) != 0) {
      return Outcome.INFEASIBLE;
    }
    return HAS_PRIMAL_RAY.call(lpi) != 0 ? Outcome.UNBOUNDED : Outcome.FAILED;
  }

  @Override
  public double[] values() {
    try (NativeMemory memory = new NativeMemory()) {
      long values = memory.room(columns.size());
      Scip.call(SOLUTION, lpi, 0, values, 0, 0, 0);
      return columns.ordered(NativeMemory.readDoubles(values, columns.size()));
    }
  }

  @Override
  public double[] duals() {
    try (NativeMemory memory = new NativeMemory()) {
      long duals = memory.room(rows.size());
      Scip.call(SOLUTION, lpi, 0, 0, duals, 0, 0);
      return rows.ordered(NativeMemory.readDoubles(duals, rows.size()));
    }
  }

  @Override
  public long iterations() {
    try (NativeMemory memory = new NativeMemory()) {
      long count = memory.room(1);
      Scip.call(ITERATIONS, lpi, count);
      return NativeMemory.readInts(count, 1)[0];
    }
  }

  @Override
  public Optional<Basis> basis() {
    try (NativeMemory memory = new NativeMemory()) {
      long columnCodes = memory.room(columns.size());
      long rowCodes = memory.room(rows.size());
      if (GET_BASIS.call(lpi, columnCodes, rowCodes) != Scip.OKAY) {
        return Optional.empty();
      }
      return Optional.of(
          new Basis(
              columns.ordered(BasisCodes.read(columnCodes, columns.size())),
              rows.ordered(BasisCodes.read(rowCodes, rows.size()))));
    }
  }

  @Override
  public void setBasis(Basis basis) {
    try (NativeMemory memory = new NativeMemory()) {
      Scip.call(
          SET_BASIS,
          lpi,
          memory.ints(columns.shuffled(BasisCodes.encode(basis.columns()))),
          memory.ints(rows.shuffled(BasisCodes.encode(basis.rows()))));
    }
  }

  @Override
  public void close() {
    try (NativeMemory memory = new NativeMemory()) {
      Scip.call(FREE, memory.pointers(lpi));
    }
  }
}
