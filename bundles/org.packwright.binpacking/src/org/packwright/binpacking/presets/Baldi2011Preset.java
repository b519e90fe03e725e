package org.packwright.binpacking.presets;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;

/** The preset {@code baldi-2011}. */
@Component
public final class Baldi2011Preset implements Preset {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "baldi-2011",
              "Bounds without branching: LB3 from below; C-BFD 3, two dives and the MIP over the generated columns from above.")
          .citing("Baldi, Crainic, Perboli and Tadei (2011), The generalized bin packing problem");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Pipeline pipeline() {
    Pipeline pipeline =
        BarePipeline.named(DESCRIPTOR.id(), "branch-and-price")
            .set("branch-and-price", "nodes", 1)
            .use(Kind.BOUND, "aggregate-knapsack")
            .use(Kind.HEURISTIC, "c-bfd", "restricted-diving", "column-mip")
            .use(Kind.PRICER, "knapsack-table", "branch-and-bound")
            .set("knapsack-table", "columns", 1)
            .set("branch-and-bound", "columns", 1)
            .use(Kind.BRANCHING);
    return withMipLimits(withFitAsWritten(pipeline, "c-bfd"));
  }

  /** The sorting and the penalty bins of section 5.1. */
  static Pipeline withFitAsWritten(Pipeline pipeline, String fit) {
    return pipeline.set(fit, "bands", false).set(fit, "penalty-bins", true);
  }

  /** Z_SC takes all columns, and only the clock stops it. */
  static Pipeline withMipLimits(Pipeline pipeline) {
    return pipeline
        .set("column-mip", "columns", Integer.MAX_VALUE)
        .set("column-mip", "nodes", Integer.MAX_VALUE)
        .set("column-mip", "seconds", 20);
  }
}
