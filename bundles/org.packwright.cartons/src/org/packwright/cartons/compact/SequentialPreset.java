package org.packwright.cartons.compact;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;

/** The pipeline of Algorithm 2. */
@Component(service = Preset.class)
public final class SequentialPreset extends PaperPreset {
  /** Called by the framework. */
  public SequentialPreset() {
    super(
        2,
        "carton-sequential",
        "Cartons by Algorithm 2 of Vieira and Carvalho: bin packing, then a MIP for each carton.");
  }

  @Override
  public Pipeline pipeline() {
    return withMipsAsWritten(super.pipeline());
  }
}
