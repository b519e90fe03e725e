package org.packwright.trucks.heuristic;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.packwright.trucks.model.Capacity;
import org.packwright.trucks.model.Parcel;

/**
 * One size for both resources: their shares of a truck, each weighted by how much of it a set of
 * parcels needs.
 */
record SurrogateSize(double perWeight, double perPallet) {
  static SurrogateSize of(Capacity capacity, List<Parcel> parcels) {
    double weight = 0;
    double pallets = 0;
    for (Parcel parcel : parcels) {
      weight += (double) parcel.weight() / capacity.weight();
      pallets += (double) parcel.pallets() / capacity.pallets();
    }
    double lambda = weight == 0 ? 0 : weight / (weight + pallets);
    return new SurrogateSize(lambda / capacity.weight(), (1 - lambda) / capacity.pallets());
  }

  double size(Parcel parcel) {
    return perWeight * parcel.weight() + perPallet * parcel.pallets();
  }

  double load(Truck truck) {
    return perWeight * truck.weight() + perPallet * truck.pallets();
  }

  List<Parcel> decreasing(List<Parcel> parcels) {
    return parcels.stream().sorted(Comparator.comparingDouble(parcel -> -size(parcel))).toList();
  }

  Comparator<Truck> emptiestFirst() {
    return Comparator.comparingDouble(this::load);
  }

  /** The fullest of the trucks with so much room. */
  Optional<Truck> bestFit(List<Truck> trucks, long weight, long pallets) {
    return trucks.stream().filter(truck -> truck.hasRoom(weight, pallets)).max(emptiestFirst());
  }
}
