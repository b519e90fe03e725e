package org.packwright.trucks.heuristic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.solve.Heuristic;
import org.packwright.trucks.model.Parcel;

/** The heuristic {@code single-class}, the best of the nine rules. */
@Component(service = Heuristic.class)
public final class SingleClass extends RuleHeuristic {
  private static final List<SingleClassRule> RULES =
      List.of(
          new BusinessToday(),
          new SurrogateFirstFit(),
          new SurrogateBestFit(),
          new SurrogateWorstFit(),
          new BlockA(),
          new BlockB(),
          new BlockC(),
          new DensityD(),
          new DensityE());

  /** Declares the component. */
  public SingleClass() {
    super(
        "single-class",
        "Takes the best of Business Today, the three surrogate fits, the three block heuristics and"
            + " the two density heuristics.");
  }

  /** The best way that a rule finds to add parcels to a fleet, which itself stays as it is. */
  static Fleet best(List<Parcel> parcels, Fleet start) {
    List<Fleet> fleets = new ArrayList<>();
    for (SingleClassRule rule : RULES) {
      fleets.add(start.copy());
      rule.load(parcels, fleets.getLast());
    }
    return Collections.min(fleets, Fleet.BY_STAGES).copy();
  }

  @Override
  public void load(List<Parcel> parcels, Fleet fleet) {
    Fleet best = best(parcels, fleet);
    fleet.trucks.clear();
    fleet.trucks.addAll(best.trucks);
  }
}
