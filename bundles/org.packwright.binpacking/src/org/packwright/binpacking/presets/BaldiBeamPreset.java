package org.packwright.binpacking.presets;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;

/** The preset {@code baldi-2014-beam}. */
@Component
public final class BaldiBeamPreset implements Preset {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "baldi-2014-beam",
              "The tree of baldi-2014 with the four nodes of least gap kept on each level, without the MIP and the rounding problem.")
          .citing(Baldi2014Preset.PAPER);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Pipeline pipeline() {
    return Baldi2014Preset.tree(DESCRIPTOR.id())
        .use(Kind.BOUND, "aggregate-knapsack")
        .use(Kind.HEURISTIC, "best-fit", "node-best-fit")
        .set("node-best-fit", "guided", false)
        .use(Kind.SEARCH, "beam")
        .set("beam", "width", 4)
        .set("beam", "ranking", "gap");
  }
}
