package org.packwright.trucks;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;
import org.packwright.trucks.model.Citations;

/** The preset {@code hessler-heuristics}. */
@Component
public final class HeuristicsPreset implements Preset {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "hessler-heuristics",
              "The published heuristics for truck orders alone: the multi-class scheme and the two"
                  + " splitting schemes, held against LB1 and LB2.")
          .citing(Citations.HESSLER);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Pipeline pipeline() {
    return Pipeline.named("hessler-heuristics")
        .use(Kind.SOLVER, "heuristics")
        .use(Kind.BOUND, "category-subsets")
        .use(Kind.HEURISTIC, "multi-class", "split-to-empty", "split-largest");
  }
}
