package org.packwright.trucks.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.Parcel;
import org.packwright.trucks.order.TruckType;

/** A fixed fleet with cargo on it, overloaded or not, and the count of its splits. */
final class FleetLoading {
  final Cargo cargo;
  final List<LoadedTruck> trucks;
  private final int[] carriers;
  private final long[] left;
  private long splits;

  /**
   * Puts given loads on the trucks that suit them best, as far as they are wanted and allowed
   * there.
   */
  FleetLoading(Cargo cargo, List<TruckType> fleet, List<Column> loads) {
    this.cargo = cargo;
    trucks = fleet.stream().map(type -> new LoadedTruck(cargo, type)).toList();
    carriers = new int[cargo.classes()];
    left = IntStream.range(0, cargo.classes()).mapToLong(cargo::copies).toArray();
    List<LoadedTruck> free = new ArrayList<>(trucks);
    List<Column> misfits = new ArrayList<>();
    for (Column load : loads) {
      int type = cargo.column(cargo.contents(load)).binType();
      free.stream()
          .filter(truck -> truck.type.ordinal() == type)
          .findFirst()
          .ifPresentOrElse(truck -> adopt(load, truck, free), () -> misfits.add(load));
    }
    for (Column load : misfits) {
      free.stream()
          .max(Comparator.comparingLong(truck -> palletsTaken(truck, load)))
          .ifPresent(truck -> adopt(load, truck, free));
    }
  }

  private long palletsTaken(LoadedTruck truck, Column load) {
    return cargo.contents(load).stream()
        .filter(parcel -> truck.type.takes(parcel.categories()))
        .mapToLong(Parcel::pallets)
        .sum();
  }

  private void adopt(Column load, LoadedTruck truck, List<LoadedTruck> free) {
    free.remove(truck);
    for (Parcel parcel : cargo.contents(load)) {
      int copies = (int) Math.min(parcel.copies(), left[parcel.item()]);
      if (truck.type.takes(parcel.categories())) {
        change(truck, parcel.item(), copies);
      }
    }
  }

  /**
   * Spreads what is not yet loaded of some categories over the trucks, roughly the largest first.
   */
  void loadRest(int categories, RandomGenerator random) {
    double[] noise = random.doubles(left.length, 1, 1.3).toArray();
    LoadedTruck empty = new LoadedTruck(cargo, TruckType.STANDARD);
    cargo
        .items(categories)
        .boxed()
        .flatMap(item -> cargo.parcels(item, left[item]).stream())
        .sorted(
            Comparator.comparingInt(Parcel::categories)
                .thenComparingDouble(
                    parcel -> (1 + empty.fullnessWith(parcel)) * noise[parcel.item()])
                .reversed())
        .forEachOrdered(this::place);
  }

  private void place(Parcel parcel) {
    LoadedTruck emptiest =
        trucks.stream()
            .filter(truck -> truck.type.takes(parcel.categories()))
            .min(Comparator.comparingDouble(truck -> truck.fullnessWith(parcel)))
            .orElseThrow();
    change(emptiest, parcel.item(), parcel.copies());
  }

  /** The share of the classes that are loaded in full. */
  double loadedShare() {
    return (double) LongStream.of(left).filter(copies -> copies == 0).count() / left.length;
  }

  /** The value of the fifth stage, as users see it. */
  long splits() {
    return splits;
  }

  boolean isSplit(int item) {
    return carriers[item] > 1;
  }

  /** The products that are split more than their size forces. */
  int[] needlesslySplit() {
    return IntStream.range(0, carriers.length)
        .filter(
            item -> carriers[item] > 1 && costOf(carriers[item]) > costOf(cargo.parcelCount(item)))
        .toArray();
  }

  /** Takes a product off all trucks, and loads it again in as few parcels as may be. */
  void rejoin(int item) {
    trucks.forEach(truck -> change(truck, item, -truck.copiesOf(item)));
    cargo.parcels(item, cargo.copies(item)).forEach(this::place);
  }

  /** How an exchange would change the splits. */
  long splitChange(LoadedTruck one, ParcelGroup given, LoadedTruck other, ParcelGroup taken) {
    long change = 0;
    for (Parcel parcel : given.parcels()) {
      change +=
          splitChange(parcel.item(), one, other, parcel.copies() - taken.copiesOf(parcel.item()));
    }
    for (Parcel parcel : taken.parcels()) {
      if (given.copiesOf(parcel.item()) == 0) {
        change += splitChange(parcel.item(), other, one, parcel.copies());
      }
    }
    return change;
  }

  private long splitChange(int item, LoadedTruck from, LoadedTruck to, int copies) {
    if (!cargo.isDivisible(item)) {
      return 0;
    }
    int source = from.copiesOf(item);
    int target = to.copiesOf(item);
    int more =
        Integer.signum(source - copies)
            + Integer.signum(target + copies)
            - Integer.signum(source)
            - Integer.signum(target);
    return costOf(carriers[item] + more) - costOf(carriers[item]);
  }

  void move(ParcelGroup group, LoadedTruck from, LoadedTruck to) {
    for (Parcel parcel : group.parcels()) {
      change(from, parcel.item(), -parcel.copies());
      change(to, parcel.item(), parcel.copies());
    }
  }

  private void change(LoadedTruck truck, int item, int copies) {
    if (copies == 0) {
      return;
    }
    if (cargo.isDivisible(item)) {
      int before = truck.copiesOf(item);
      splits -= costOf(carriers[item]);
      carriers[item] += Integer.signum(before + copies) - Integer.signum(before);
      splits += costOf(carriers[item]);
    }
    left[item] -= copies;
    truck.change(item, copies);
  }

  private long costOf(long trucks) {
    return cargo.splitting().costOf(trucks);
  }

  Packing packing() {
    return Packing.of(trucks.stream().map(truck -> cargo.column(truck.parcels())).toList());
  }
}
