package org.packwright.trucks.heuristic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.packwright.trucks.bound.IndivisibleLoads;
import org.packwright.trucks.model.Capacity;
import org.packwright.trucks.model.Parcel;
import org.packwright.trucks.order.Category;

/** The three phases of the multi-class scheme, on parcels that stay together. */
final class LoadingPhases {
  private final Capacity capacity;
  private final List<Parcel> parcels;
  private final List<Parcel> standard;
  private final SurrogateSize surrogate;
  private final long bound;
  private final BooleanSupplier stop;
  private final Fleet cold;
  private Fleet best;

  /** The first phase: frozen goods, cooled ones on top, and standard goods on their own trucks. */
  private LoadingPhases(Capacity capacity, List<Parcel> parcels, BooleanSupplier stop) {
    this.capacity = capacity;
    this.parcels = parcels;
    this.stop = stop;
    standard = of(parcels, Category.STANDARD);
    surrogate = SurrogateSize.of(capacity, parcels);
    bound = IndivisibleLoads.of(capacity, parcels).bound();
    Fleet frozen = SingleClass.best(of(parcels, Category.FROZEN), new Fleet(capacity));
    cold = SingleClass.best(of(parcels, Category.COOLED), frozen);
    best = cold.copy();
    best.trucks.addAll(SingleClass.best(standard, new Fleet(capacity)).trucks);
  }

  /** The scheme's best fleet. Whether to stop is asked before each packing after the first. */
  static Fleet run(Capacity capacity, List<Parcel> parcels, BooleanSupplier stop) {
    LoadingPhases phases = new LoadingPhases(capacity, parcels, stop);
    if (phases.cold.size() > 0 && phases.goesOn()) {
      phases.regroup();
      phases.keep(SingleClass.best(phases.standard, phases.cold));
      phases.spread();
    }
    return phases.best;
  }

  private static List<Parcel> of(List<Parcel> parcels, Category category) {
    return parcels.stream().filter(parcel -> parcel.categories() == category.bit()).toList();
  }

  private boolean goesOn() {
    return best.size() > bound && !stop.getAsBoolean();
  }

  private void keep(Fleet fleet) {
    best = Fleet.BY_STAGES.compare(fleet, best) < 0 ? fleet : best;
  }

  /** The second phase moves goods from the emptier refrigerated trucks to the fuller ones. */
  private void regroup() {
    cold.trucks.sort(surrogate.emptiestFirst());
    for (int index = 0; index < cold.trucks.size(); index++) {
      Truck truck = cold.trucks.get(index);
      List<Truck> fuller = cold.trucks.subList(index + 1, cold.trucks.size());
      move(of(truck.parcels(), Category.FROZEN), truck, fuller);
      surrogate.decreasing(truck.parcels()).forEach(parcel -> move(List.of(parcel), truck, fuller));
    }
    cold.trucks.removeIf(truck -> truck.parcels().isEmpty());
  }

  private void move(List<Parcel> group, Truck from, List<Truck> targets) {
    long weight = group.stream().mapToLong(Parcel::weight).sum();
    long pallets = group.stream().mapToLong(Parcel::pallets).sum();
    surrogate
        .bestFit(targets, weight, pallets)
        .ifPresent(target -> {
          group.forEach(from::remove);
          group.forEach(target::add);
        });
  }

  /**
   * The third phase halves one refrigerated truck after another, to make room for standard goods.
   */
  private void spread() {
    Deque<Truck> waiting = new ArrayDeque<>();
    while (goesOn() && cold.size() < bound) {
      if (waiting.isEmpty()) {
        cold.loaded()
            .filter(truck -> truck.parcels().size() > 1)
            .sorted(surrogate.emptiestFirst())
            .forEach(waiting::add);
      }
      if (waiting.isEmpty()) {
        break;
      }
      halve(waiting.remove());
      keep(SingleClass.best(standard, cold));
    }
    if (goesOn()) {
      keep(SingleClass.best(parcels, new Fleet(capacity)));
    }
  }

  /**
   * Worst fit on two trucks; frozen goods stay together if they share the truck with cooled ones.
   */
  private void halve(Truck truck) {
    List<Parcel> cooled = of(truck.parcels(), Category.COOLED);
    List<Parcel> loose = surrogate.decreasing(cooled.isEmpty() ? truck.parcels() : cooled);
    loose.forEach(truck::remove);
    Truck other = cold.open();
    for (Parcel parcel : loose) {
      (surrogate.load(other) < surrogate.load(truck) ? other : truck).add(parcel);
    }
  }
}
