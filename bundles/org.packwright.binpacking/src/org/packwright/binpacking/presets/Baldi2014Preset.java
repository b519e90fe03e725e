package org.packwright.binpacking.presets;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;

/** The preset {@code baldi-2014}. */
@Component
public final class Baldi2014Preset implements Preset {
  static final String PAPER =
      "Baldi, Crainic, Perboli and Tadei (2014), Branch-and-price and beam search algorithms for the variable cost and size bin packing problem with optional items";
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "baldi-2014",
              "Branch-and-price on the bins of a type and then on item pairs, with three pricers in turn, the rounding problem and best fit at every node.")
          .citing(PAPER);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Pipeline pipeline() {
    return Baldi2011Preset.withMipLimits(tree(DESCRIPTOR.id()))
        .use(Kind.BOUND, "aggregate-knapsack", "rounding-problem")
        .set("rounding-problem", "kinds", Integer.MAX_VALUE)
        .set("rounding-problem", "values", 1_000_000)
        .use(Kind.HEURISTIC, "best-fit", "column-mip", "node-best-fit")
        .use(Kind.SEARCH, "best-bound");
  }

  /** What branch-and-price and the beam search share. */
  static Pipeline tree(String name) {
    Pipeline pipeline =
        BarePipeline.named(name, "branch-and-price")
            .use(Kind.PRICER, "greedy", "plain-knapsack", "branch-and-bound")
            .set("greedy", "starts", 1)
            .set("branch-and-bound", "columns", 1)
            .use(Kind.CUTS, "objective-bound")
            .use(Kind.BRANCHING, "bin-count", "ryan-foster")
            .set("bin-count", "total", false);
    return Baldi2011Preset.withFitAsWritten(
        Baldi2011Preset.withFitAsWritten(pipeline, "best-fit"), "node-best-fit");
  }
}
