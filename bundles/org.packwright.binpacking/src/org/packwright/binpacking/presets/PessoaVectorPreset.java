package org.packwright.binpacking.presets;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;

/** The preset {@code pessoa-2021-vector}, with the settings of the paper's section 5.2. */
@Component
public final class PessoaVectorPreset implements Preset {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "pessoa-2021-vector",
              "The method of pessoa-2021 as set for vector packing: more buckets, no cuts, and limited discrepancy search at the root.")
          .citing(Pessoa2021Preset.PAPER);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Pipeline pipeline() {
    return Pessoa2021Preset.withDiscrepancies(Pessoa2021Preset.withoutCuts(DESCRIPTOR.id()))
        .set("bucket-graph", "buckets", 2000)
        .set("bucket-graph", "heuristic-labels", 8)
        .set("bucket-graph", "enumeration-labels", 100_000)
        .set("arc-elimination", "buckets", 2000);
  }
}
