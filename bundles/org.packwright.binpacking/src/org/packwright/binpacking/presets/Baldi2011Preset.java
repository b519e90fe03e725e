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
              "Bounds without branching: LB3 from below; C-BFD 3, diving and the MIP over the generated columns from above.")
          .citing("Baldi, Crainic, Perboli and Tadei (2011), The generalized bin packing problem");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Pipeline pipeline() {
    return BarePipeline.named(DESCRIPTOR.id(), "branch-and-price")
        .set("branch-and-price", "nodes", 1)
        .use(Kind.BOUND, "aggregate-knapsack")
        .use(Kind.HEURISTIC, "c-bfd", "diving", "column-mip")
        .set("diving", "rule", "baldi-2")
        .set("diving", "discrepancies", 0)
        .use(Kind.PRICER, "knapsack-table", "branch-and-bound")
        .set("knapsack-table", "columns", 1)
        .use(Kind.BRANCHING, "bin-count", "unpacked-items", "ryan-foster");
  }
}
