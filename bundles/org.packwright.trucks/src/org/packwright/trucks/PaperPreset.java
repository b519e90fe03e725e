package org.packwright.trucks;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;
import org.packwright.trucks.model.Citations;

/** The preset {@code hessler}. */
@Component
public final class PaperPreset implements Preset {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "hessler",
              "The published method for truck orders: the multi-class and splitting schemes, then"
                  + " depth-first branch-and-price with dual inequalities and a MIP over the columns.")
          .citing(Citations.HESSLER);

  /** The paper sets no limit; this one leaves most of a minute to the exact method. */
  private static final int EFFORT = 40_000;

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Pipeline pipeline() {
    return Pipeline.named("hessler")
        .use(Kind.SOLVER, "branch-and-price")
        .use(Kind.BOUND, "category-subsets")
        .use(Kind.HEURISTIC, "multi-class", "split-to-empty", "split-largest", "column-mip")
        .set("multi-class", "effort", EFFORT)
        .set("split-to-empty", "effort", EFFORT)
        .set("split-largest", "effort", EFFORT)
        .set("split-largest", "growth", 1)
        .use(Kind.PRICER, "pallet-table")
        .use(Kind.STABILIZER, "dual-inequalities")
        .use(Kind.CUTS)
        .use(Kind.REDUCTION)
        .use(Kind.BRANCHING, "truck-counts", "whole-products", "vanderbeck")
        .use(Kind.SELECTION)
        .use(Kind.SEARCH, "depth-first");
  }
}
