package org.packwright.backend.clp;

import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;
import org.packwright.api.lp.LinearProgram;
import org.packwright.api.lp.LpBackend;
import org.packwright.backend.natives.lp.SimplexProgram;

/** Linear programs on Clp. */
final class ClpBackend implements LpBackend {
  private static final Parameter<Boolean> PERTURB =
      Parameter.flag(
          "perturb",
          false,
          "Perturbs degenerate programs from the first pivot, not only once the simplex stalls.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of("clp", "The primal and dual simplex of COIN-OR Clp, warm-started.")
          .with(PERTURB);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public LinearProgram create(Settings settings) {
    return new SimplexProgram(new ClpSimplex(settings.get(PERTURB)));
  }
}
