package org.packwright.binpacking.presets;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;

/** The preset {@code heuristics}. */
@Component
public final class HeuristicsPreset implements Preset {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
          "heuristics",
          "A quick packing and bound from the constructive heuristics and the volume bounds, without any LP.");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Pipeline pipeline() {
    return BarePipeline.named(DESCRIPTOR.id(), "heuristics")
        .use(Kind.BOUND, "continuous", "martello-toth", "dual-feasible", "aggregate-knapsack")
        .use(Kind.HEURISTIC, "best-fit", "first-fit", "minimum-slack");
  }
}
