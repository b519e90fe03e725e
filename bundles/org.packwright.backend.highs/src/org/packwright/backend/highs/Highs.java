package org.packwright.backend.highs;

import org.packwright.api.lp.StopSignal;
import org.packwright.backend.natives.NativeFunction;
import org.packwright.backend.natives.NativeLibrary;
import org.packwright.backend.natives.NativeMemory;
import org.packwright.backend.natives.StopWatcher;
import org.packwright.backend.natives.lp.Batch;

/** A silent, single-threaded instance of HiGHS, by {@code highs_c_api.h} of version 1.12. */
final class Highs implements AutoCloseable {
  static final NativeLibrary LIBRARY = new NativeLibrary("highs");

  static final int OPTIMAL = 7;
  static final int INFEASIBLE = 8;
  static final int UNBOUNDED_OR_INFEASIBLE = 9;
  static final int UNBOUNDED = 10;
  static final int OBJECTIVE_BOUND = 11;
  static final int TIME_LIMIT = 13;
  static final int SOLUTION_LIMIT = 16;

  private static final int ERROR = -1;
  private static final NativeFunction CREATE = LIBRARY.function("Highs_create");
  private static final NativeFunction DESTROY = LIBRARY.function("Highs_destroy");
  private static final NativeFunction SET_OPTION = LIBRARY.function("Highs_setStringOptionValue");
  private static final NativeFunction SET_REAL_OPTION =
      LIBRARY.function("Highs_setDoubleOptionValue");
  private static final NativeFunction INT_INFO = LIBRARY.function("Highs_getIntInfoValue");
  private static final NativeFunction REAL_INFO = LIBRARY.function("Highs_getDoubleInfoValue");
  private static final NativeFunction ADD_ROWS = LIBRARY.function("Highs_addRows");
  private static final NativeFunction ADD_COLUMNS = LIBRARY.function("Highs_addCols");
  private static final NativeFunction ROW_COUNT = LIBRARY.function("Highs_getNumRow");
  private static final NativeFunction COLUMN_COUNT = LIBRARY.function("Highs_getNumCol");
  private static final NativeFunction RUN = LIBRARY.function("Highs_run");
  private static final NativeFunction MODEL_STATUS = LIBRARY.function("Highs_getModelStatus");
  private static final NativeFunction SOLUTION = LIBRARY.function("Highs_getSolution");

  final long handle = CREATE.pointer();

  Highs() {
    set("output_flag", "false");
    set("threads", "1");
  }

  /** Fails on an error code; warnings pass. */
  static void check(int status, String action) {
    if (status == ERROR) {
      throw new IllegalStateException("HiGHS cannot " + action);
    }
  }

  /** Sets an option of any type from its text. */
  void set(String option, String value) {
    try (NativeMemory memory = new NativeMemory()) {
      check(
          SET_OPTION.call(handle, memory.text(option), memory.text(value)),
          "set " + option + " to " + value);
    }
  }

  void set(String option, double value) {
    try (NativeMemory memory = new NativeMemory()) {
      check(
          SET_REAL_OPTION.callMixed(handle, memory.text(option), value),
          "set " + option + " to " + value);
    }
  }

  void addRows(Batch rows) {
    try (NativeMemory memory = new NativeMemory()) {
      check(
          ADD_ROWS.call(
              handle,
              rows.size(),
              memory.doubles(rows.lower()),
              memory.doubles(rows.upper()),
              rows.entries(),
              memory.ints(rows.starts()),
              memory.ints(rows.indices()),
              memory.doubles(rows.values())),
          "add rows");
    }
  }

  void addColumns(Batch columns, double[] costs) {
    try (NativeMemory memory = new NativeMemory()) {
      check(
          ADD_COLUMNS.call(
              handle,
              columns.size(),
              memory.doubles(costs),
              memory.doubles(columns.lower()),
              memory.doubles(columns.upper()),
              columns.entries(),
              memory.ints(columns.starts()),
              memory.ints(columns.indices()),
              memory.doubles(columns.values())),
          "add columns");
    }
  }

  /**
   * Solves, and returns the model status. A stop moves the time limit to zero, which HiGHS reads as
   * it goes.
   */
  int run(StopSignal stop, double seconds) {
    set("time_limit", seconds);
    try (StopWatcher _ = StopWatcher.watch(stop, () -> set("time_limit", 0))) {
      RUN.call(handle);
    }
    return MODEL_STATUS.call(handle);
  }

  int rowCount() {
    return ROW_COUNT.call(handle);
  }

  int columnCount() {
    return COLUMN_COUNT.call(handle);
  }

  double[] values() {
    try (NativeMemory memory = new NativeMemory()) {
      long values = memory.room(columnCount());
      check(SOLUTION.call(handle, values, 0, 0, 0), "report values");
      return NativeMemory.readDoubles(values, columnCount());
    }
  }

  double[] duals() {
    try (NativeMemory memory = new NativeMemory()) {
      long duals = memory.room(rowCount());
      check(SOLUTION.call(handle, 0, 0, 0, duals), "report duals");
      return NativeMemory.readDoubles(duals, rowCount());
    }
  }

  /** A figure of the last solve, or zero if there is none. */
  int intInfo(String name) {
    try (NativeMemory memory = new NativeMemory()) {
      long value = memory.room(1);
      INT_INFO.call(handle, memory.text(name), value);
      return NativeMemory.readInts(value, 1)[0];
    }
  }

  /** A figure of the last solve, or NaN if there is none. */
  double realInfo(String name) {
    try (NativeMemory memory = new NativeMemory()) {
      long value = memory.doubles(Double.NaN);
      REAL_INFO.call(handle, memory.text(name), value);
      return NativeMemory.readDoubles(value, 1)[0];
    }
  }

  @Override
  public void close() {
    DESTROY.call(handle);
  }
}
