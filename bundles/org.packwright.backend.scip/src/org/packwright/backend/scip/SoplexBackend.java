package org.packwright.backend.scip;

import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Settings;
import org.packwright.api.lp.LinearProgram;
import org.packwright.api.lp.LpBackend;
import org.packwright.backend.natives.lp.SimplexProgram;

/** Linear programs on SoPlex. */
final class SoplexBackend implements LpBackend {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of("soplex", "The primal and dual simplex of SCIP's SoPlex, warm-started.");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public LinearProgram create(Settings settings) {
    return new SimplexProgram(new SoplexSimplex());
  }
}
