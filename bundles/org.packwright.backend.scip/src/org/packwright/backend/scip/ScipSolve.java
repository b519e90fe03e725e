package org.packwright.backend.scip;

import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.lp.MipModel;
import org.packwright.api.lp.MipOptions;
import org.packwright.backend.natives.NativeFunction;
import org.packwright.backend.natives.NativeMemory;
import org.packwright.backend.natives.StopWatcher;
import org.packwright.backend.natives.lp.Batch;
import org.packwright.backend.natives.mip.MipJob;
import org.packwright.backend.natives.mip.MipOutcome;
import org.packwright.backend.natives.mip.MipOutcome.End;
import org.packwright.backend.natives.mip.ScipSettings;

/** One instance of SCIP, for one job. */
final class ScipSolve implements AutoCloseable {
  private static final NativeFunction CREATE = Scip.function("SCIPcreate");
  private static final NativeFunction FREE = Scip.function("SCIPfree");
  private static final NativeFunction QUIET = Scip.function("SCIPsetMessagehdlrQuiet");
  private static final NativeFunction INCLUDE_PLUGINS = Scip.function("SCIPincludeDefaultPlugins");
  private static final NativeFunction CREATE_PROBLEM = Scip.function("SCIPcreateProbBasic");
  private static final NativeFunction SET_BOOL = Scip.function("SCIPsetBoolParam");
  private static final NativeFunction SET_INT = Scip.function("SCIPsetIntParam");
  private static final NativeFunction SET_LONG = Scip.function("SCIPsetLongintParam");
  private static final NativeFunction SET_REAL = Scip.function("SCIPsetRealParam");
  private static final NativeFunction SET_CUTOFF = Scip.function("SCIPsetObjlimit");
  private static final NativeFunction CREATE_VARIABLE = Scip.function("SCIPcreateVarBasic");
  private static final NativeFunction ADD_VARIABLE = Scip.function("SCIPaddVar");
  private static final NativeFunction RELEASE_VARIABLE = Scip.function("SCIPreleaseVar");
  private static final NativeFunction CREATE_ROW = Scip.function("SCIPcreateConsBasicLinear");
  private static final NativeFunction ADD_ROW = Scip.function("SCIPaddCons");
  private static final NativeFunction RELEASE_ROW = Scip.function("SCIPreleaseCons");
  private static final NativeFunction CREATE_SOLUTION = Scip.function("SCIPcreateOrigSol");
  private static final NativeFunction SET_VALUES = Scip.function("SCIPsetSolVals");
  private static final NativeFunction ADD_SOLUTION = Scip.function("SCIPaddSolFree");
  private static final NativeFunction SOLVE = Scip.function("SCIPsolve");
  private static final NativeFunction INTERRUPT = Scip.function("SCIPinterruptSolve");
  private static final NativeFunction INTERRUPT_LP = Scip.function("SCIPinterruptLP");
  private static final NativeFunction STAGE = Scip.function("SCIPgetStage");
  private static final NativeFunction STATUS = Scip.function("SCIPgetStatus");
  private static final NativeFunction BEST_SOLUTION = Scip.function("SCIPgetBestSol");
  private static final NativeFunction GET_VALUES = Scip.function("SCIPgetSolVals");
  private static final NativeFunction DUAL_BOUND = Scip.function("SCIPgetDualbound");

  private static final int INTEGER = 1;
  private static final int CONTINUOUS = 3;
  private static final int STAGE_SOLVING = 9;
  private static final int OPTIMAL = 1;
  private static final int INFEASIBLE = 2;
  private static final int INFEASIBLE_OR_UNBOUNDED = 4;

  private final NativeMemory memory = new NativeMemory();
  private final long result = memory.room(1);
  private final MipJob job;
  private final long scip;
  private final long[] variables;

  ScipSolve(MipJob job) {
    this.job = job;
    variables = new long[job.variables().size()];
    Scip.call(CREATE, result);
    scip = NativeMemory.readPointer(result);
  }

  void run() {
    QUIET.call(scip, 1);
    Scip.call(INCLUDE_PLUGINS, scip);
    Scip.call(CREATE_PROBLEM, scip, memory.text("packwright"));
    addVariables();
    addRows();
    if (job.shouldStop()) {
      return;
    }
    addHints();
    ScipSettings.of(job).forEach(this::set);
    try (StopWatcher _ = StopWatcher.watch(job, this::interrupt)) {
      Scip.call(SOLVE, scip);
    }
    End end =
        switch (STATUS.call(scip)) {
          case OPTIMAL, INFEASIBLE -> End.COMPLETE;
          case INFEASIBLE_OR_UNBOUNDED -> End.INFEASIBLE_OR_UNBOUNDED;
          default -> End.CUT_SHORT;
        };
    job.report(new MipOutcome(end, bestValues(), DUAL_BOUND.real(scip)));
  }

  private void set(String name, Object value) {
    long key = memory.text(name);
    switch (value) {
      case Boolean flag -> Scip.call(SET_BOOL, scip, key, flag ? 1 : 0);
      case Integer number -> Scip.call(SET_INT, scip, key, number);
      case Long number -> Scip.call(SET_LONG, scip, key, number);
      default -> Scip.callMixed(SET_REAL, scip, key, (Double) value);
    }
  }

  private void addVariables() {
    for (int j = 0; j < variables.length && !job.shouldStop(); j++) {
      MipModel.Variable variable = job.variables().get(j);
      Scip.callMixed(
          CREATE_VARIABLE,
          scip,
          result,
          memory.text("x" + j),
          ScipSettings.finite(variable.lower()),
          ScipSettings.finite(variable.upper()),
          variable.cost(),
          variable.integer() ? INTEGER : CONTINUOUS);
      variables[j] = NativeMemory.readPointer(result);
      Scip.call(ADD_VARIABLE, scip, variables[j]);
      // The problem keeps the variable alive.
      Scip.call(RELEASE_VARIABLE, scip, result);
    }
  }

  private void addRows() {
    Batch rows = job.rows();
    long members =
        memory.pointers(IntStream.of(rows.indices()).mapToLong(j -> variables[j]).toArray());
    long coefficients = memory.doubles(rows.values());
    for (int i = 0; i < rows.size() && !job.shouldStop(); i++) {
      long start = rows.starts()[i];
      Scip.callMixed(
          CREATE_ROW,
          scip,
          result,
          memory.text("r" + i),
          rows.starts()[i + 1] - start,
          members + start * Long.BYTES,
          coefficients + start * Double.BYTES,
          ScipSettings.finite(rows.lower()[i]),
          ScipSettings.finite(rows.upper()[i]));
      Scip.call(ADD_ROW, scip, NativeMemory.readPointer(result));
      Scip.call(RELEASE_ROW, scip, result);
    }
  }

  private void addHints() {
    MipOptions options = job.options();
    if (options.cutoff() < ScipSettings.INFINITY) {
      Scip.callMixed(SET_CUTOFF, scip, ScipSettings.finite(options.cutoff()));
    }
    if (options.start().length > 0) {
      Scip.call(CREATE_SOLUTION, scip, result, 0);
      Scip.call(
          SET_VALUES,
          scip,
          NativeMemory.readPointer(result),
          variables.length,
          memory.pointers(variables),
          memory.doubles(options.start()));
      Scip.call(ADD_SOLUTION, scip, result, memory.room(1));
    }
  }

  private void interrupt() {
    INTERRUPT.call(scip);
    // In earlier stages the LP may be under construction.
    if (STAGE.call(scip) == STAGE_SOLVING) {
      INTERRUPT_LP.call(scip, 1);
    }
  }

  private Optional<double[]> bestValues() {
    long best = BEST_SOLUTION.pointer(scip);
    if (best == 0) {
      return Optional.empty();
    }
    long values = memory.room(variables.length);
    Scip.call(GET_VALUES, scip, best, variables.length, memory.pointers(variables), values);
    return Optional.of(NativeMemory.readDoubles(values, variables.length));
  }

  @Override
  public void close() {
    try (memory) {
      Scip.call(FREE, memory.pointers(scip));
    }
  }
}
