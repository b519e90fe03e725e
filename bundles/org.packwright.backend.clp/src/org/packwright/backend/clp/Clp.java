package org.packwright.backend.clp;

import org.packwright.backend.natives.NativeFunction;
import org.packwright.backend.natives.NativeLibrary;

/** What we use of {@code Clp_C_Interface.h}, version 1.17. */
final class Clp {
  static final NativeLibrary LIBRARY = new NativeLibrary("clp");

  static final NativeFunction NEW_MODEL = LIBRARY.function("Clp_newModel");
  static final NativeFunction DELETE_MODEL = LIBRARY.function("Clp_deleteModel");
  static final NativeFunction SET_LOG_LEVEL = LIBRARY.function("Clp_setLogLevel");
  static final NativeFunction SCALING = LIBRARY.function("Clp_scaling");
  static final NativeFunction SET_PERTURBATION = LIBRARY.function("Clp_setPerturbation");
  static final NativeFunction SET_PRIMAL_TOLERANCE = LIBRARY.function("Clp_setPrimalTolerance");
  static final NativeFunction SET_DUAL_TOLERANCE = LIBRARY.function("Clp_setDualTolerance");
  static final NativeFunction SET_MAXIMUM_ITERATIONS = LIBRARY.function("Clp_setMaximumIterations");
  static final NativeFunction NUMBER_ROWS = LIBRARY.function("Clp_numberRows");
  static final NativeFunction NUMBER_COLUMNS = LIBRARY.function("Clp_numberColumns");
  static final NativeFunction ADD_ROWS = LIBRARY.function("Clp_addRows");
  static final NativeFunction ADD_COLUMNS = LIBRARY.function("Clp_addColumns");
  static final NativeFunction DELETE_ROWS = LIBRARY.function("Clp_deleteRows");
  static final NativeFunction DELETE_COLUMNS = LIBRARY.function("Clp_deleteColumns");
  static final NativeFunction ROW_LOWER = LIBRARY.function("Clp_rowLower");
  static final NativeFunction ROW_UPPER = LIBRARY.function("Clp_rowUpper");
  static final NativeFunction COLUMN_LOWER = LIBRARY.function("Clp_columnLower");
  static final NativeFunction COLUMN_UPPER = LIBRARY.function("Clp_columnUpper");
  static final NativeFunction CHANGE_COSTS = LIBRARY.function("Clp_chgObjCoefficients");
  static final NativeFunction PRIMAL = LIBRARY.function("Clp_primal");
  static final NativeFunction DUAL = LIBRARY.function("Clp_dual");
  static final NativeFunction STATUS = LIBRARY.function("Clp_status");
  static final NativeFunction NUMBER_ITERATIONS = LIBRARY.function("Clp_numberIterations");
  static final NativeFunction COLUMN_SOLUTION = LIBRARY.function("Clp_primalColumnSolution");
  static final NativeFunction DUAL_ROW_SOLUTION = LIBRARY.function("Clp_dualRowSolution");
  static final NativeFunction STATUS_ARRAY = LIBRARY.function("Clp_statusArray");
  static final NativeFunction COPY_IN_STATUS = LIBRARY.function("Clp_copyinStatus");

  static final int OPTIMAL = 0;
  static final int PRIMAL_INFEASIBLE = 1;
  static final int DUAL_INFEASIBLE = 2;

  static final int PERTURB_ALWAYS = 50;
  static final int PERTURB_WHEN_STALLING = 100;

  /** The bits of a status byte that say where the variable stands. */
  static final int STATUS_MASK = 7;

  static final byte BASIC = 1;
  static final byte AT_UPPER = 2;
  static final byte AT_LOWER = 3;

  private Clp() {}
}
