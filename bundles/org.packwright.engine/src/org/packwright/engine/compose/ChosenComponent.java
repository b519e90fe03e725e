package org.packwright.engine.compose;

import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Settings;
import org.packwright.api.model.Requirement;
import org.packwright.api.model.Restriction;
import org.packwright.api.model.Term;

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

  /**
   * Whether this pricer may be in a pipeline under a requirement. A term changes only reduced
   * costs, so a pricer that ignores it can still serve as a heuristic before a last one that does
   * not.
   */
  public boolean mayWorkUnder(Class<? extends Requirement> type, ChosenComponent lastPricer) {
    return component.descriptor().canHonour(type)
        || (Term.class.isAssignableFrom(type)
            && !Restriction.class.isAssignableFrom(type)
            && lastPricer.component.descriptor().canHonour(type));
  }
}
