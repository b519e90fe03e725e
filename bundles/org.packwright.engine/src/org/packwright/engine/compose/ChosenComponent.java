package org.packwright.engine.compose;

import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Settings;

/** A component that takes part in a run, with its parameter values. */
public record ChosenComponent(PackingComponent component, Settings settings) {
  /** The component's id. */
  public String id() {
    return component.descriptor().id();
  }

  /** A component as messages name it. */
  public static String nameOf(PackingComponent component) {
    return component.kind().id() + " " + component.descriptor().id();
  }
}
