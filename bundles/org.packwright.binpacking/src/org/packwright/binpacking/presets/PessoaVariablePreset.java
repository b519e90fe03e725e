package org.packwright.binpacking.presets;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;

/** The preset {@code pessoa-2021-variable}, with the settings of the paper's section 5.3. */
@Component
public final class PessoaVariablePreset implements Preset {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "pessoa-2021-variable",
              "The method of pessoa-2021 as set for several bin types and optional items: smaller MIPs, and limited discrepancy search at the root.")
          .citing(Pessoa2021Preset.PAPER);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Pipeline pipeline() {
    return Pessoa2021Preset.withDiscrepancies(Pessoa2021Preset.withCuts(DESCRIPTOR.id()))
        .set("bucket-graph", "enumeration-labels", 200_000)
        .set("enumeration-mip", "columns", 5000);
  }
}
