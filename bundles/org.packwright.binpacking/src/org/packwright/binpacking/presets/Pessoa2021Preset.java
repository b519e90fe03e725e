package org.packwright.binpacking.presets;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;

/** The preset {@code pessoa-2021}. */
@Component
public final class Pessoa2021Preset implements Preset {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "pessoa-2021",
              "Branch-cut-and-price with labelling, smoothing, rank-1 cuts, enumeration, diving and strong branching on accumulated resource consumption.")
          .citing(
              "Pessoa, Sadykov and Uchoa (2021), Solving bin packing problems using VRPSolver models");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Pipeline pipeline() {
    return BarePipeline.named(DESCRIPTOR.id(), "branch-and-price")
        .use(Kind.HEURISTIC, "best-fit", "diving")
        .set("diving", "discrepancies", 3)
        .set("diving", "depth", 2)
        // The last takes over where labels cannot, as with alternative sizes.
        .use(Kind.PRICER, "inspection", "labelling-heuristic", "labelling", "fitting-sets")
        .use(Kind.STABILIZER, "smoothing")
        .use(Kind.CUTS, "rank-1")
        .set("rank-1", "rows", 4)
        .set("rank-1", "memory", "limited")
        .use(Kind.REDUCTION, "reduced-cost-fixing", "enumeration", "pattern-mip")
        .set("pattern-mip", "after", 1)
        .set("pattern-mip", "columns", 5000)
        .use(Kind.BRANCHING, "total-cost", "bin-count", "unpacked-items", "resource", "vanderbeck")
        .use(Kind.SELECTION, "strong-branching")
        .set("strong-branching", "candidates", 20)
        .use(Kind.SEARCH, "best-bound");
  }
}
