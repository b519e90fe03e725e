package org.packwright.binpacking.presets;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;

/** The preset {@code assignment}. */
@Component
public final class AssignmentPreset implements Preset {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
          "assignment", "The item-to-bin assignment model on a MIP solver, started from best fit.");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Pipeline pipeline() {
    return BarePipeline.named(DESCRIPTOR.id(), "assignment")
        .use(Kind.BOUND, "continuous")
        .use(Kind.HEURISTIC, "best-fit");
  }
}
