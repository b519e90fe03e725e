package org.packwright.trucks.heuristic;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.solve.Heuristic;
import org.packwright.trucks.model.Cargo;

/** The heuristic {@code multi-class}. */
@Component(service = Heuristic.class)
public final class MultiClass extends MultiClassScheme {
  /** Declares the component. */
  public MultiClass() {
    super(
        "multi-class",
        "Loads frozen, cooled and standard products apart; then regroups and spreads the"
            + " refrigerated loads so that standard products can join them.");
  }

  @Override
  boolean splits() {
    return false;
  }

  @Override
  void run(Job job) {
    job.phases(job.cargo.parcels(Cargo.EVERYTHING));
  }
}
