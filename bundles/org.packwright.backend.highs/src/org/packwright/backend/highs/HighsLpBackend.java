package org.packwright.backend.highs;

import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Settings;
import org.packwright.api.lp.LinearProgram;
import org.packwright.api.lp.LpBackend;
import org.packwright.backend.natives.lp.SimplexProgram;

/** Linear programs on HiGHS. */
final class HighsLpBackend implements LpBackend {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of("highs", "The primal and dual simplex of HiGHS, warm-started.");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public LinearProgram create(Settings settings) {
    return new SimplexProgram(new HighsSimplex());
  }
}
