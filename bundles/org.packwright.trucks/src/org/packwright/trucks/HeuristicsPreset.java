package org.packwright.trucks;

import java.util.List;
import java.util.stream.Stream;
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
    return schemes(DESCRIPTOR.id(), "heuristics");
  }

  /** The paper's bounds and schemes, run to their end, with further heuristics after them. */
  static Pipeline schemes(String name, String solver, String... further) {
    List<String> schemes = List.of("multi-class", "split-to-empty", "split-largest");
    Pipeline pipeline =
        Pipeline.named(name)
            .use(Kind.SOLVER, solver)
            .use(Kind.BOUND, "category-subsets")
            .use(
                Kind.HEURISTIC,
                Stream.concat(schemes.stream(), Stream.of(further)).toArray(String[]::new))
            .set("split-largest", "growth", 1);
    for (String scheme : schemes) {
      pipeline = pipeline.set(scheme, "effort", Integer.MAX_VALUE);
    }
    return pipeline;
  }
}
