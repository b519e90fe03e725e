package org.packwright.trucks.heuristic;

import java.util.Comparator;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.packwright.trucks.model.Capacity;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.Parcel;

/** The pallets that wait to be loaded, by weight. */
final class PalletStock {
  private final NavigableSet<Parcel> kinds =
      new TreeSet<>(Comparator.comparingLong(Parcel::weight).thenComparingInt(Parcel::item));
  private final Capacity capacity;
  private final long[] left;
  private long pallets;
  private double weight;

  PalletStock(Cargo cargo, int categories) {
    capacity = cargo.capacity();
    left = new long[cargo.classes()];
    cargo.items(categories).forEach(item -> change(cargo.unit(item), cargo.copies(item)));
  }

  boolean isEmpty() {
    return kinds.isEmpty();
  }

  /** The pallets of each truck, if the fewest trucks are to take all. */
  long palletsEach() {
    long trucks =
        Math.max(
            Math.ceilDiv(pallets, capacity.pallets()),
            (long) Math.ceil(weight / capacity.weight()));
    return Math.ceilDiv(pallets, Math.max(1, trucks));
  }

  Parcel lightest() {
    return kinds.first();
  }

  Parcel take(Parcel unit) {
    change(unit, -1);
    return unit;
  }

  /** Takes a pallet back for the heaviest that weighs more, by at most so much. */
  Optional<Parcel> trade(Parcel unit, long mostGain) {
    Parcel heavier = kinds.floor(new Parcel(Integer.MAX_VALUE, 1, unit.weight() + mostGain, 1, 0));
    if (heavier == null || heavier.weight() <= unit.weight()) {
      return Optional.empty();
    }
    change(unit, 1);
    return Optional.of(take(heavier));
  }

  private void change(Parcel unit, long copies) {
    left[unit.item()] += copies;
    pallets += copies * unit.pallets();
    weight += (double) copies * unit.weight();
    if (left[unit.item()] > 0) {
      kinds.add(unit);
    } else {
      kinds.remove(unit);
    }
  }
}
