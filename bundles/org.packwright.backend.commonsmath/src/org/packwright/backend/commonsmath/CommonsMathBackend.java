package org.packwright.backend.commonsmath;

import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Settings;
import org.packwright.api.lp.LinearProgram;
import org.packwright.api.lp.LpBackend;
import org.packwright.backend.natives.lp.SimplexProgram;

/** Linear programs on the dense simplex of Commons Math. */
final class CommonsMathBackend implements LpBackend {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
          "commons-math",
          "The dense simplex of Apache Commons Math. It runs anywhere, has no warm start and suits classroom sizes.");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public LinearProgram create(Settings settings) {
    return new SimplexProgram(new StoredProgram());
  }
}
