package org.packwright.binpacking.presets;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;

/** The preset {@code arc-flow}. */
@Component
public final class ArcFlowPreset implements Preset {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of("arc-flow", "The arc-flow model on a MIP solver, started from best fit.");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Pipeline pipeline() {
    return BarePipeline.named(DESCRIPTOR.id(), "arc-flow")
        .use(Kind.BOUND, "continuous")
        .use(Kind.HEURISTIC, "best-fit");
  }
}
