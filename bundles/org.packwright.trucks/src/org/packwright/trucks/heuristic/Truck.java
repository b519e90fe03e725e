package org.packwright.trucks.heuristic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.packwright.trucks.model.Capacity;
import org.packwright.trucks.model.Parcel;

/** A truck that is being loaded. */
final class Truck {
  private final Capacity capacity;
  private final List<Parcel> parcels = new ArrayList<>();
  private long weight;
  private long pallets;

  Truck(Capacity capacity) {
    this.capacity = capacity;
  }

  Truck copy() {
    Truck copy = new Truck(capacity);
    parcels.forEach(copy::add);
    return copy;
  }

  List<Parcel> parcels() {
    return Collections.unmodifiableList(parcels);
  }

  long weight() {
    return weight;
  }

  long spareWeight() {
    return capacity.weight() - weight;
  }

  long pallets() {
    return pallets;
  }

  int categories() {
    int categories = 0;
    for (Parcel parcel : parcels) {
      categories |= parcel.categories();
    }
    return categories;
  }

  boolean hasRoom(long moreWeight, long morePallets) {
    return moreWeight <= capacity.weight() - weight && morePallets <= capacity.pallets() - pallets;
  }

  boolean fits(Parcel parcel) {
    return hasRoom(parcel.weight(), parcel.pallets());
  }

  int copiesFitting(Parcel parcel) {
    return capacity.copiesFitting(parcel, weight, pallets);
  }

  void add(Parcel parcel) {
    parcels.add(parcel);
    weight += parcel.weight();
    pallets += parcel.pallets();
  }

  void replace(int index, Parcel parcel) {
    Parcel old = parcels.set(index, parcel);
    weight += parcel.weight() - old.weight();
    pallets += parcel.pallets() - old.pallets();
  }

  void remove(Parcel parcel) {
    parcels.remove(parcel);
    weight -= parcel.weight();
    pallets -= parcel.pallets();
  }
}
