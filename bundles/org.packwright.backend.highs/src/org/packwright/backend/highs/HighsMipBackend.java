package org.packwright.backend.highs;

import java.util.List;
import java.util.Optional;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Settings;
import org.packwright.api.lp.LpColumn;
import org.packwright.api.lp.MipBackend;
import org.packwright.api.lp.MipModel;
import org.packwright.api.lp.MipOptions;
import org.packwright.api.lp.MipResult;
import org.packwright.api.lp.StopSignal;
import org.packwright.backend.natives.NativeFunction;
import org.packwright.backend.natives.NativeMemory;
import org.packwright.backend.natives.lp.Batch;
import org.packwright.backend.natives.mip.MipJob;
import org.packwright.backend.natives.mip.MipOutcome;
import org.packwright.backend.natives.mip.MipOutcome.End;

/** Mixed-integer programs on HiGHS. */
final class HighsMipBackend implements MipBackend {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of("highs", "The branch-and-cut solver of HiGHS.");
  private static final NativeFunction INTEGRALITY =
      Highs.LIBRARY.function("Highs_changeColsIntegralityByRange");
  private static final NativeFunction SET_SOLUTION = Highs.LIBRARY.function("Highs_setSolution");
  private static final int SOLUTION_FEASIBLE = 2;

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public MipResult solve(MipModel model, MipOptions options, Settings settings, StopSignal stop) {
    return MipJob.run(model, options, stop, HighsMipBackend::solve);
  }

  private static void solve(MipJob job) {
    try (Incumbents incumbents = new Incumbents(job);
        Highs highs = new Highs()) {
      highs.set("mip_rel_gap", 0);
      highs.set("mip_abs_gap", 0);
      highs.set(
          "mip_max_nodes",
          Integer.toString(Math.clamp(job.options().nodeLimit(), 0, Integer.MAX_VALUE)));
      boolean integral = job.variables().stream().anyMatch(MipModel.Variable::integer);
      if (integral) {
        highs.set("objective_bound", job.options().cutoff());
      }
      load(highs, job);
      incumbents.listenTo(highs);
      int status = highs.run(job, job.secondsLeft());
      End end =
          switch (status) {
            case Highs.OPTIMAL, Highs.INFEASIBLE, Highs.OBJECTIVE_BOUND -> End.COMPLETE;
            case Highs.UNBOUNDED_OR_INFEASIBLE -> End.INFEASIBLE_OR_UNBOUNDED;
            default -> End.CUT_SHORT;
          };
      boolean solved = highs.intInfo("primal_solution_status") == SOLUTION_FEASIBLE;
      boolean bounded = integral && (status == Highs.TIME_LIMIT || status == Highs.SOLUTION_LIMIT);
      job.report(
          new MipOutcome(
              end,
              solved ? Optional.of(highs.values()) : Optional.empty(),
              bounded ? highs.realInfo("mip_dual_bound") : Double.NEGATIVE_INFINITY));
    }
  }

  private static void load(Highs highs, MipJob job) {
    List<MipModel.Variable> variables = job.variables();
    List<LpColumn> columns =
        variables.stream()
            .map(v -> new LpColumn(v.cost(), v.lower(), v.upper(), new int[0], new double[0]))
            .toList();
    highs.addColumns(
        Batch.ofColumns(columns, 0),
        variables.stream().mapToDouble(MipModel.Variable::cost).toArray());
    highs.addRows(job.rows());
    try (NativeMemory memory = new NativeMemory()) {
      int[] types = variables.stream().mapToInt(v -> v.integer() ? 1 : 0).toArray();
      Highs.check(
          INTEGRALITY.call(highs.handle, 0, types.length - 1, memory.ints(types)),
          "mark the integers");
      if (job.options().start().length > 0) {
        // A start that HiGHS refuses is to be ignored.
        SET_SOLUTION.call(highs.handle, memory.doubles(job.options().start()), 0, 0, 0);
      }
    }
  }
}
