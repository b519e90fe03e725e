package org.packwright.binpacking.presets;

import java.util.List;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;

/** The start of a preset that takes no device from the default pipeline but the back ends. */
final class BarePipeline {
  private BarePipeline() {}

  static Pipeline named(String name, String solver) {
    Pipeline pipeline = Pipeline.named(name).use(Kind.SOLVER, solver);
    for (Kind kind :
        List.of(
            Kind.BOUND,
            Kind.HEURISTIC,
            Kind.STABILIZER,
            Kind.CUTS,
            Kind.REDUCTION,
            Kind.SELECTION)) {
      pipeline = pipeline.use(kind);
    }
    return pipeline;
  }
}
