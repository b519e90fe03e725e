package org.packwright.backend.scip;

import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Settings;
import org.packwright.api.lp.MipBackend;
import org.packwright.api.lp.MipModel;
import org.packwright.api.lp.MipOptions;
import org.packwright.api.lp.MipResult;
import org.packwright.api.lp.StopSignal;
import org.packwright.backend.natives.mip.MipJob;

/** Mixed-integer programs on SCIP. */
final class ScipBackend implements MipBackend {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of("scip", "The branch-and-cut solver SCIP.");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public MipResult solve(MipModel model, MipOptions options, Settings settings, StopSignal stop) {
    return MipJob.run(
        model,
        options,
        stop,
        job -> {
          try (ScipSolve solve = new ScipSolve(job)) {
            solve.run();
          }
        });
  }
}
