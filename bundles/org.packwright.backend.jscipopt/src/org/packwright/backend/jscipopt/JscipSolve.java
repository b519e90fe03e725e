package org.packwright.backend.jscipopt;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.packwright.api.lp.MipModel;
import org.packwright.api.lp.MipOptions;
import org.packwright.backend.natives.StopWatcher;
import org.packwright.backend.natives.lp.Batch;
import org.packwright.backend.natives.mip.MipJob;
import org.packwright.backend.natives.mip.MipOutcome;
import org.packwright.backend.natives.mip.MipOutcome.End;
import org.packwright.backend.natives.mip.ScipSettings;

/** One instance of the user's SCIP, for one job. */
final class JscipSolve implements AutoCloseable {
  private final ReflectedScip scip = new ReflectedScip(JscipLoader.instance());
  private final MipJob job;
  private final Object[] variables;

  JscipSolve(MipJob job) {
    this.job = job;
    variables = scip.variableArray(job.variables().size());
    scip.call("create", "packwright");
  }

  void run() {
    scip.call("hideOutput", true);
    for (int j = 0; j < variables.length; j++) {
      MipModel.Variable variable = job.variables().get(j);
      variables[j] =
          scip.get(
              "createVar",
              "x" + j,
              ScipSettings.finite(variable.lower()),
              ScipSettings.finite(variable.upper()),
              variable.cost(),
              scip.typeOf(variable));
    }
    addRows();
    addHints();
    ScipSettings.of(job).forEach((name, value) -> scip.call(setter(value), name, value));
    try (StopWatcher _ = StopWatcher.watch(job, () -> scip.call("interruptSolve"))) {
      scip.call("solve");
    }
    End end =
        switch (scip.get("getStatus").toString()) {
          case "SCIP_STATUS_OPTIMAL", "SCIP_STATUS_INFEASIBLE" -> End.COMPLETE;
          case "SCIP_STATUS_INFORUNBD" -> End.INFEASIBLE_OR_UNBOUNDED;
          default -> End.CUT_SHORT;
        };
    Optional<double[]> values =
        Optional.ofNullable(scip.call("getBestSol"))
            .map(best ->
                Stream.of(variables)
                    .mapToDouble(variable -> (Double) scip.get("getSolVal", best, variable))
                    .toArray());
    job.report(new MipOutcome(end, values, (Double) scip.get("getDualbound")));
  }

  private void addRows() {
    Batch rows = job.rows();
    for (int i = 0; i < rows.size(); i++) {
      int start = rows.starts()[i];
      int end = rows.starts()[i + 1];
      Object[] members = scip.variableArray(end - start);
      Arrays.setAll(members, k -> variables[rows.indices()[start + k]]);
      addRow(
          "r" + i,
          members,
          Arrays.copyOfRange(rows.values(), start, end),
          rows.lower()[i],
          rows.upper()[i]);
    }
  }

  private void addRow(
      String name, Object[] members, double[] coefficients, double lower, double upper) {
    Object row =
        scip.get(
            "createConsLinear",
            name,
            members,
            coefficients,
            ScipSettings.finite(lower),
            ScipSettings.finite(upper));
    scip.call("addCons", row);
    scip.call("releaseCons", row);
  }

  private void addHints() {
    MipOptions options = job.options();
    if (options.cutoff() < ScipSettings.INFINITY) {
      // JSCIPOpt has no objective limit.
      double[] costs = job.variables().stream().mapToDouble(MipModel.Variable::cost).toArray();
      addRow("cutoff", variables, costs, Double.NEGATIVE_INFINITY, options.cutoff());
    }
    if (options.start().length > 0) {
      Object start = scip.get("createSol");
      scip.call("setSolVals", start, variables, options.start());
      scip.call("addSolFree", start);
    }
  }

  private static String setter(Object value) {
    return switch (value) {
      case Boolean _ -> "setBoolParam";
      case Integer _ -> "setIntParam";
      case Long _ -> "setLongintParam";
      default -> "setRealParam";
    };
  }

  @Override
  public void close() {
    Stream.of(variables)
        .filter(Objects::nonNull)
        .forEach(variable -> scip.call("releaseVar", variable));
    scip.call("free");
  }
}
