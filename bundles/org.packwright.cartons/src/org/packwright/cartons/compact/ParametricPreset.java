package org.packwright.cartons.compact;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Preset;

/** The pipeline of Algorithm 1. */
@Component(service = Preset.class)
public final class ParametricPreset extends PaperPreset {
  /** Called by the framework. */
  public ParametricPreset() {
    super(
        1,
        "carton-parametric",
        "Cartons by Algorithm 1 of Vieira and Carvalho: exact, for small orders.");
  }
}
