package org.packwright.trucks.heuristic;

import java.util.ArrayList;
import java.util.List;
import org.packwright.trucks.model.Capacity;
import org.packwright.trucks.model.Parcel;

/** Fills one truck after another, keeping its weight per pallet near that of a full truck. */
abstract class DensityRule extends RuleHeuristic {
  DensityRule(String id, String first) {
    super(
        id,
        "Starts each bin with the "
            + first
            + " item left, and adds those that keep its two resources best in balance.");
  }

  /** The parcels in the order in which they start a truck. */
  abstract List<Parcel> starters(List<Parcel> parcels, Capacity capacity);

  @Override
  public final void load(List<Parcel> parcels, Fleet fleet) {
    List<Parcel> left = new ArrayList<>(starters(parcels, fleet.capacity));
    double ideal = (double) fleet.capacity.weight() / fleet.capacity.pallets();
    for (int index = 0; !left.isEmpty(); index++) {
      Truck truck = index < fleet.trucks.size() ? fleet.trucks.get(index) : fleet.open();
      int next = truck.parcels().isEmpty() ? 0 : closest(left, truck, ideal);
      for (; next >= 0; next = closest(left, truck, ideal)) {
        truck.add(left.remove(next));
      }
    }
  }

  /** The index of the parcel that brings the truck nearest to a density; -1 if none fits. */
  private static int closest(List<Parcel> parcels, Truck truck, double ideal) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int index = 0; index < parcels.size(); index++) {
      Parcel parcel = parcels.get(index);
      if (truck.fits(parcel)) {
        double weight = (double) truck.weight() + parcel.weight();
        double distance =
            Math.abs(weight / Math.max(1, truck.pallets() + parcel.pallets()) - ideal);
        if (distance < least
            || (distance == least && parcel.weight() > parcels.get(best).weight())) {
          best = index;
          least = distance;
        }
      }
    }
    return best;
  }
}
