package org.packwright.trucks.heuristic;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.solve.Heuristic;
import org.packwright.trucks.model.Capacity;
import org.packwright.trucks.model.Parcel;

/** The heuristic {@code density-d}. */
@Component(service = Heuristic.class)
public final class DensityD extends DensityRule {
  /** Declares the component. */
  public DensityD() {
    super("density-d", "largest");
  }

  @Override
  List<Parcel> starters(List<Parcel> parcels, Capacity capacity) {
    return SurrogateSize.of(capacity, parcels).decreasing(parcels);
  }
}
