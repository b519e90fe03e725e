package org.packwright.trucks.heuristic;

import java.util.Comparator;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.solve.Heuristic;
import org.packwright.trucks.model.Capacity;
import org.packwright.trucks.model.Parcel;

/** The heuristic {@code density-e}. */
@Component(service = Heuristic.class)
public final class DensityE extends DensityRule {
  /** Declares the component. */
  public DensityE() {
    super("density-e", "densest");
  }

  @Override
  List<Parcel> starters(List<Parcel> parcels, Capacity capacity) {
    return parcels.stream().sorted(Comparator.comparingDouble(Parcel::density).reversed()).toList();
  }
}
