package org.packwright.binpacking.presets;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;

/** The preset {@code pessoa-2021}, with the settings of the paper's section 5.1. */
@Component
public final class Pessoa2021Preset implements Preset {
  static final String PAPER =
      "Pessoa, Sadykov and Uchoa (2021), Solving bin packing problems using VRPSolver models";

  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "pessoa-2021",
              "Branch-cut-and-price with bucket graph labelling, smoothing, rank-1 cuts, enumeration, diving and strong branching on accumulated resource consumption, as set for classic bin packing.")
          .citing(PAPER);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Pipeline pipeline() {
    return withCuts(DESCRIPTOR.id()).set("diving", "tree-depth", 10).set("diving", "share", 1000);
  }

  /** What the settings for all of the paper's problems share. */
  static Pipeline withoutCuts(String name) {
    return BarePipeline.named(name, "branch-and-price")
        .use(Kind.HEURISTIC, "best-fit", "diving")
        // The problem's default pipeline would otherwise supply its own values.
        .set("diving", "noise", 0)
        .set("diving", "retries", 0)
        .set("strong-branching", "finalists", 3)
        .use(Kind.PRICER, "inspection", "bucket-graph")
        .use(Kind.STABILIZER, "smoothing")
        .use(Kind.REDUCTION, "arc-elimination", "enumeration", "enumeration-mip")
        .set("enumeration", "columns", 2_000_000)
        .set("enumeration-mip", "columns", 100_000)
        .set("enumeration-mip", "nodes", Integer.MAX_VALUE)
        // The last rule serves problems beyond the paper's, such as those with conflicts.
        .use(
            Kind.BRANCHING,
            "total-cost",
            "unpacked-items",
            "bin-count",
            "packed-copies",
            "resource-windows",
            "resource",
            "vanderbeck")
        .set("unpacked-items", "classes", false)
        .set("bin-count", "total", false)
        .use(Kind.SELECTION, "strong-branching")
        .set("strong-branching", "candidates", 20)
        .set("strong-branching", "rules", "levels")
        .use(Kind.SEARCH, "best-bound");
  }

  static Pipeline withCuts(String name) {
    return withoutCuts(name)
        .use(Kind.CUTS, "rank-1")
        .set("rank-1", "rows", 4)
        .set("rank-1", "memory", "limited")
        .set("rank-1", "cuts", 100)
        .set("rank-1", "weak-rounds", 5)
        .set("rank-1", "root-rounds", 10_000)
        .set("rank-1", "node-rounds", 10_000);
  }

  /** Limited discrepancy search, at the root only. */
  static Pipeline withDiscrepancies(Pipeline pipeline) {
    return pipeline
        .set("diving", "tree-depth", 0)
        .set("diving", "discrepancies", 3)
        .set("diving", "depth", 2);
  }
}
