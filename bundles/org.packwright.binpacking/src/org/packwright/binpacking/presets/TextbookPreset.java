package org.packwright.binpacking.presets;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;

/** The preset {@code textbook}. */
@Component
public final class TextbookPreset implements Preset {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
          "textbook",
          "Plain Gilmore-Gomory column generation with Ryan-Foster branching, for teaching: a weak start, one column a round and no shortcuts.");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Pipeline pipeline() {
    return BarePipeline.named(DESCRIPTOR.id(), "branch-and-price")
        .use(Kind.HEURISTIC, "worst-fit")
        .use(Kind.PRICER, "knapsack-table", "branch-and-bound")
        .set("knapsack-table", "columns", 1)
        .set("branch-and-bound", "columns", 1)
        .use(Kind.BRANCHING, "bin-count", "unpacked-items", "ryan-foster", "vanderbeck")
        .use(Kind.SEARCH, "depth-first");
  }
}
