package org.packwright.backend.clp;

import java.util.Optional;
import org.packwright.api.lp.Basis;
import org.packwright.api.lp.Basis.Status;
import org.packwright.api.lp.LinearProgram.Method;
import org.packwright.api.lp.LinearProgram.Outcome;
import org.packwright.api.lp.StopSignal;
import org.packwright.backend.natives.NativeFunction;
import org.packwright.backend.natives.NativeMemory;
import org.packwright.backend.natives.StopWatcher;
import org.packwright.backend.natives.lp.Batch;
import org.packwright.backend.natives.lp.Simplex;

/** One Clp model, solved without presolve or scaling. */
final class ClpSimplex implements Simplex {
  private static final double TOLERANCE = 1e-9;

  private final long model = Clp.NEW_MODEL.pointer();
  private final int perturbation;

  ClpSimplex(boolean perturb) {
    perturbation = perturb ? Clp.PERTURB_ALWAYS : Clp.PERTURB_WHEN_STALLING;
    Clp.SET_LOG_LEVEL.call(model, 0);
    Clp.SCALING.call(model, 0);
    Clp.SET_PRIMAL_TOLERANCE.setReal(model, TOLERANCE);
    Clp.SET_DUAL_TOLERANCE.setReal(model, TOLERANCE);
  }

  @Override
  public void addRows(Batch rows) {
    try (NativeMemory memory = new NativeMemory()) {
      Clp.ADD_ROWS.call(
          model,
          rows.size(),
          memory.doubles(rows.lower()),
          memory.doubles(rows.upper()),
          memory.ints(rows.starts()),
          memory.ints(rows.indices()),
          memory.doubles(rows.values()));
    }
  }

  @Override
  public void addColumns(Batch columns, double[] costs) {
    try (NativeMemory memory = new NativeMemory()) {
      Clp.ADD_COLUMNS.call(
          model,
          columns.size(),
          memory.doubles(columns.lower()),
          memory.doubles(columns.upper()),
          memory.doubles(costs),
          memory.ints(columns.starts()),
          memory.ints(columns.indices()),
          memory.doubles(columns.values()));
    }
  }

  @Override
  public void deleteRows(int[] rows) {
    delete(Clp.DELETE_ROWS, rows);
  }

  @Override
  public void deleteColumns(int[] columns) {
    delete(Clp.DELETE_COLUMNS, columns);
  }

  private void delete(NativeFunction function, int[] indices) {
    try (NativeMemory memory = new NativeMemory()) {
      function.call(model, indices.length, memory.ints(indices));
    }
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    setBound(Clp.ROW_LOWER, row, lower);
    setBound(Clp.ROW_UPPER, row, upper);
  }

  @Override
  public void setColumnBounds(int column, double lower, double upper) {
    setBound(Clp.COLUMN_LOWER, column, lower);
    setBound(Clp.COLUMN_UPPER, column, upper);
  }

  /** Clp reads these arrays afresh at every solve; its infinity is the largest double. */
  private void setBound(NativeFunction array, int index, double bound) {
    NativeMemory.writeDouble(
        array.pointer(model), index, Math.clamp(bound, -Double.MAX_VALUE, Double.MAX_VALUE));
  }

  @Override
  public void setCosts(double[] costs) {
    try (NativeMemory memory = new NativeMemory()) {
      Clp.CHANGE_COSTS.call(model, memory.doubles(costs));
    }
  }

  @Override
  public Outcome solve(Method method, StopSignal stop) {
    Clp.SET_PERTURBATION.call(model, perturbation);
    Clp.SET_MAXIMUM_ITERATIONS.call(model, Integer.MAX_VALUE);
    // The C interface has no interrupt, but the iteration limit is read at every pivot.
    try (StopWatcher _ = StopWatcher.watch(stop, () -> Clp.SET_MAXIMUM_ITERATIONS.call(model, 0))) {
      (method == Method.PRIMAL ? Clp.PRIMAL : Clp.DUAL).call(model, 0);
    }
    if (stop.shouldStop()) {
      return Outcome.STOPPED;
    }
    return switch (Clp.STATUS.call(model)) {
      case Clp.OPTIMAL -> Outcome.OPTIMAL;
      case Clp.PRIMAL_INFEASIBLE -> Outcome.INFEASIBLE;
      case Clp.DUAL_INFEASIBLE -> Outcome.UNBOUNDED;
      default -> Outcome.FAILED;
    };
  }

  @Override
  public double[] values() {
    return NativeMemory.readDoubles(
        Clp.COLUMN_SOLUTION.pointer(model), Clp.NUMBER_COLUMNS.call(model));
  }

  @Override
  public double[] duals() {
    return NativeMemory.readDoubles(
        Clp.DUAL_ROW_SOLUTION.pointer(model), Clp.NUMBER_ROWS.call(model));
  }

  @Override
  public long iterations() {
    return Clp.NUMBER_ITERATIONS.call(model);
  }

  @Override
  public Optional<Basis> basis() {
    long array = Clp.STATUS_ARRAY.pointer(model);
    if (array == 0) {
      return Optional.empty();
    }
    int columns = Clp.NUMBER_COLUMNS.call(model);
    return Optional.of(
        new Basis(
            statuses(array, columns), statuses(array + columns, Clp.NUMBER_ROWS.call(model))));
  }

  private static Status[] statuses(long array, int count) {
    byte[] codes = NativeMemory.readBytes(array, count);
    Status[] statuses = new Status[count];
    for (int i = 0; i < count; i++) {
      statuses[i] =
          switch (codes[i] & Clp.STATUS_MASK) {
            case Clp.BASIC -> Status.BASIC;
            case Clp.AT_UPPER -> Status.AT_UPPER;
            default -> Status.AT_LOWER;
          };
    }
    return statuses;
  }

  @Override
  public void setBasis(Basis basis) {
    int columns = basis.columns().length;
    byte[] codes = new byte[columns + basis.rows().length];
    for (int i = 0; i < codes.length; i++) {
      codes[i] =
          switch (i < columns ? basis.columns()[i] : basis.rows()[i - columns]) {
            case BASIC -> Clp.BASIC;
            case AT_UPPER -> Clp.AT_UPPER;
            case AT_LOWER -> Clp.AT_LOWER;
          };
    }
    try (NativeMemory memory = new NativeMemory()) {
      Clp.COPY_IN_STATUS.call(model, memory.bytes(codes));
    }
  }

  @Override
  public void close() {
    Clp.DELETE_MODEL.call(model);
  }
}
