package org.packwright.trucks.heuristic;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.packwright.trucks.model.Parcel;

/** Takes the parcels by decreasing surrogate weight, and puts each on a truck with room. */
abstract class FitRule extends RuleHeuristic {
  FitRule(String id, String truck) {
    super(
        id,
        "Takes the items by decreasing surrogate weight, a blend of both resources, and puts each"
            + " into the "
            + truck
            + " bin with room.");
  }

  /** One of the trucks with room. */
  abstract Optional<Truck> choose(Stream<Truck> withRoom, Comparator<Truck> emptiestFirst);

  @Override
  public final void load(List<Parcel> parcels, Fleet fleet) {
    SurrogateSize surrogate = SurrogateSize.of(fleet.capacity, parcels);
    Comparator<Truck> emptiestFirst = surrogate.emptiestFirst();
    for (Parcel parcel : surrogate.decreasing(parcels)) {
      choose(fleet.trucks.stream().filter(truck -> truck.fits(parcel)), emptiestFirst)
          .orElseGet(fleet::open)
          .add(parcel);
    }
  }
}
