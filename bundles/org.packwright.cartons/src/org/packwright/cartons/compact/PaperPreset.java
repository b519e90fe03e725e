package org.packwright.cartons.compact;

import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;
import org.packwright.cartons.model.CartonComponent;

/** One of the paper's algorithms with the paper's bounds, and nothing else. */
abstract class PaperPreset implements Preset {
  private final int algorithm;
  private final String solver;
  private final String description;

  PaperPreset(int algorithm, String solver, String description) {
    this.algorithm = algorithm;
    this.solver = solver;
    this.description = description;
  }

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("vieira-" + algorithm, description)
        .citing(CartonComponent.VIEIRA_CARVALHO);
  }

  @Override
  public Pipeline pipeline() {
    return Pipeline.named(descriptor().id())
        .use(Kind.SOLVER, solver)
        .use(Kind.BOUND, "carton-volume", "carton-bin-packing")
        .use(Kind.HEURISTIC)
        .use(Kind.PRICER);
  }

  /** In Algorithms 2 and 3 a MIP makes every layout, and only the clock stops it. */
  Pipeline withMipsAsWritten(Pipeline pipeline) {
    return pipeline.set(solver, "greedy", false).set(solver, "nodes", Integer.MAX_VALUE);
  }
}
