package org.packwright.cli;

import org.packwright.api.data.InputException;
import org.packwright.api.run.Result;

/** What the process returns. Of several instances, the highest counts. */
final class ExitStatus {
  static final int OK = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;

  private ExitStatus() {}

  static int of(Result result) {
    return switch (result.status()) {
      case OPTIMAL, FEASIBLE -> OK;
      case INFEASIBLE -> INFEASIBLE;
      case UNKNOWN, ERROR -> FAILED;
    };
  }

  static int of(Throwable failure) {
    return failure instanceof InputException ? BAD_INPUT : FAILED;
  }
}
