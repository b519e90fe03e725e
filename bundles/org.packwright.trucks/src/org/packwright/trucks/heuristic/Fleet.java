package org.packwright.trucks.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.packwright.api.model.Packing;
import org.packwright.trucks.model.Capacity;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.Parcel;
import org.packwright.trucks.order.TruckType;

/** The trucks opened so far. */
final class Fleet {
  /** Better fleets first, by the stages that count trucks. */
  static final Comparator<Fleet> BY_STAGES = Comparator.comparing(Fleet::counts, Arrays::compare);

  final Capacity capacity;
  final List<Truck> trucks = new ArrayList<>();

  Fleet(Capacity capacity) {
    this.capacity = capacity;
  }

  /** A copy, without the trucks that carry nothing. */
  Fleet copy() {
    Fleet copy = new Fleet(capacity);
    loaded().map(Truck::copy).forEach(copy.trucks::add);
    return copy;
  }

  Truck open() {
    trucks.add(new Truck(capacity));
    return trucks.getLast();
  }

  Stream<Truck> loaded() {
    return trucks.stream().filter(truck -> !truck.parcels().isEmpty());
  }

  long size() {
    return loaded().count();
  }

  List<Parcel> parcels() {
    return trucks.stream().flatMap(truck -> truck.parcels().stream()).toList();
  }

  /** The value in each stage that counts trucks. */
  long[] counts() {
    long[] counts = new long[TruckType.COUNTED_STAGES];
    for (TruckType type : loaded().map(truck -> TruckType.taking(truck.categories())).toList()) {
      Arrays.setAll(counts, stage -> counts[stage] + type.countIn(stage));
    }
    return counts;
  }

  Packing packing(Cargo cargo) {
    return Packing.of(loaded().map(truck -> cargo.column(truck.parcels())).toList());
  }
}
