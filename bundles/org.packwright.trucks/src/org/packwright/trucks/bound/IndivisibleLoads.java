package org.packwright.trucks.bound;

import java.math.BigInteger;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.packwright.trucks.model.Capacity;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.Parcel;

/** Things that cannot be divided, with lower bounds on the trucks that they need. */
public final class IndivisibleLoads {
  private record Lot(long weight, long pallets, long count) {}

  private final Capacity capacity;
  private final List<Lot> lots;

  private IndivisibleLoads(Capacity capacity, Stream<Lot> lots) {
    this.capacity = capacity;
    this.lots = lots.toList();
  }

  /** The items of some categories: products, or pallets where they may be split. */
  public static IndivisibleLoads of(Cargo cargo, int categories) {
    return new IndivisibleLoads(
        cargo.capacity(),
        cargo
            .items(categories)
            .mapToObj(cargo::unit)
            .map(unit -> new Lot(unit.weight(), unit.pallets(), cargo.copies(unit.item()))));
  }

  /** Parcels that each stay together. */
  public static IndivisibleLoads of(Capacity capacity, List<Parcel> parcels) {
    return new IndivisibleLoads(
        capacity, parcels.stream().map(parcel -> new Lot(parcel.weight(), parcel.pallets(), 1)));
  }

  /** The larger of LB1 and LB2. */
  public long bound() {
    return Math.max(lb1(), lb2());
  }

  /** The trucks that the total weight or the total pallets fill. */
  public long lb1() {
    return Math.max(
        filled(Lot::weight, capacity.weight()), filled(Lot::pallets, capacity.pallets()));
  }

  /**
   * A truck for each lot above half in both resources, plus LB1 of the lots that cannot join one.
   */
  public long lb2() {
    Stream<Lot> half =
        lots.stream()
            .filter(lot -> !isLarge(lot))
            .filter(lot ->
                lot.weight >= capacity.weight() - lot.weight
                    || lot.pallets >= capacity.pallets() - lot.pallets);
    return lots.stream().filter(this::isLarge).mapToLong(Lot::count).sum()
        + new IndivisibleLoads(capacity, half).lb1();
  }

  private boolean isLarge(Lot lot) {
    return lot.weight > capacity.weight() / 2 && lot.pallets > capacity.pallets() / 2;
  }

  private long filled(ToLongFunction<Lot> size, long limit) {
    BigInteger total = BigInteger.valueOf(limit - 1);
    for (Lot lot : lots) {
      total =
          total.add(
              BigInteger.valueOf(size.applyAsLong(lot)).multiply(BigInteger.valueOf(lot.count)));
    }
    return total.divide(BigInteger.valueOf(limit)).longValueExact();
  }
}
