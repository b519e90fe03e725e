package org.packwright.cartons.compact;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;

/** The pipeline of Algorithm 3. */
@Component(service = Preset.class)
public final class HomogeneousPreset extends PaperPreset {
  /** Called by the framework. */
  public HomogeneousPreset() {
    super(
        3,
        "carton-homogeneous",
        "Cartons by Algorithm 3 of Vieira and Carvalho: most cartons hold one size of box.");
  }

  @Override
  public Pipeline pipeline() {
    return withMipsAsWritten(super.pipeline()).set("carton-homogeneous", "extra-mixed", 1);
  }
}
