package org.packwright.backend.jscipopt;

import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Settings;
import org.packwright.api.lp.MipBackend;
import org.packwright.api.lp.MipModel;
import org.packwright.api.lp.MipOptions;
import org.packwright.api.lp.MipResult;
import org.packwright.api.lp.StopSignal;
import org.packwright.backend.natives.mip.MipJob;

/** Mixed-integer programs on JSCIPOpt. */
final class JscipBackend implements MipBackend {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of("jscipopt", "Your own SCIP, through its Java interface JSCIPOpt.");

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
          try (JscipSolve solve = new JscipSolve(job)) {
            solve.run();
          }
        });
  }
}
