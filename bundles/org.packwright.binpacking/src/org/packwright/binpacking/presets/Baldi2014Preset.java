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
              "Branch-and-price on the bins of a type and then on item pairs, with a cascade of pricers and the rounding problem.")
          .citing(PAPER);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Pipeline pipeline() {
    return named(DESCRIPTOR.id());
  }

  static Pipeline named(String name) {
    return BarePipeline.named(name, "branch-and-price")
        .use(Kind.BOUND, "aggregate-knapsack", "rounding-problem")
        .use(Kind.HEURISTIC, "best-fit", "column-mip")
        .use(Kind.PRICER, "greedy", "knapsack-table", "branch-and-bound")
        .set("greedy", "starts", 1)
        .set("knapsack-table", "columns", 1)
        .use(Kind.BRANCHING, "bin-count", "unpacked-items", "ryan-foster", "vanderbeck")
        .set("bin-count", "total", false)
        .use(Kind.SEARCH, "best-bound");
  }
}
