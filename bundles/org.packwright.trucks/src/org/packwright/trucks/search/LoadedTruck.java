package org.packwright.trucks.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.Parcel;
import org.packwright.trucks.order.TruckType;

/** A truck of a fixed type that may be overloaded, at a penalty. */
final class LoadedTruck {
  private static final int MOST_FOR_TRIPLES = 7;
  private static final int MOST_FOR_PAIRS = 20;
  private static final int MOST_CUT_SIZES = 33;

  final TruckType type;
  private final Cargo cargo;
  private final List<Parcel> parcels = new ArrayList<>();
  private final double perWeight;
  private final double perPallet;
  private long excessWeight;
  private long excessPallets;
  private double weightPenalty;
  private double palletPenalty;
  private ParcelGroup @Nullable [] whole;
  private ParcelGroup @Nullable [] withCuts;

  LoadedTruck(Cargo cargo, TruckType type) {
    this.cargo = cargo;
    this.type = type;
    excessWeight = -cargo.capacity().weight();
    excessPallets = -cargo.capacity().pallets();
    perWeight = 1.0 / cargo.capacity().weight();
    perPallet = 1.0 / cargo.capacity().pallets();
  }

  /** The load; a divisible product is one parcel. */
  List<Parcel> parcels() {
    return Collections.unmodifiableList(parcels);
  }

  boolean isOverloaded(int resource) {
    return (resource == 0 ? excessWeight : excessPallets) > 0;
  }

  /** The penalty with so much more on board. */
  double penaltyWith(long weight, long pallets) {
    return weightPenalty * Math.max(0, excessWeight + weight)
        + palletPenalty * Math.max(0, excessPallets + pallets);
  }

  /** The most pallets that it could gain without a penalty above the given one. */
  long palletsAffordable(double penalty) {
    return (long) Math.min(Integer.MAX_VALUE, penalty / palletPenalty) - excessPallets;
  }

  /** The share of the fuller resource that is used with a parcel added, less 1. */
  double fullnessWith(Parcel parcel) {
    return Math.max(
        (excessWeight + parcel.weight()) * perWeight,
        (excessPallets + parcel.pallets()) * perPallet);
  }

  /** Takes the weights of an overload in weight and in pallets. */
  void weigh(float[] weights) {
    weightPenalty = weights[0] * perWeight;
    palletPenalty = weights[1] * perPallet;
  }

  int copiesOf(int item) {
    int copies = 0;
    for (Parcel parcel : parcels) {
      copies += parcel.item() == item ? parcel.copies() : 0;
    }
    return copies;
  }

  /** Adds copies of a class, or takes them off if the number is negative. */
  void change(int item, int copies) {
    Parcel unit = cargo.unit(item);
    int total = copiesOf(item) + copies;
    parcels.removeIf(parcel -> parcel.item() == item);
    if (!cargo.isDivisible(item)) {
      parcels.addAll(Collections.nCopies(total, unit));
    } else if (total > 0) {
      parcels.add(unit.withCopies(total));
    }
    excessWeight += unit.weight() * copies;
    excessPallets += unit.pallets() * copies;
    whole = null;
    withCuts = null;
  }

  /** What it could give away, nothing included, by rising pallets. */
  ParcelGroup[] groups(boolean cutting) {
    ParcelGroup[] known = cutting ? withCuts : whole;
    if (known != null) {
      return known;
    }
    List<ParcelGroup> groups = new ArrayList<>();
    int most = parcels.size() <= MOST_FOR_TRIPLES ? 3 : parcels.size() <= MOST_FOR_PAIRS ? 2 : 1;
    addSubsets(groups, ParcelGroup.NOTHING, 0, most);
    for (Parcel parcel : cutting ? parcels : List.<Parcel>of()) {
      int step = Math.ceilDiv(parcel.copies(), MOST_CUT_SIZES);
      for (int copies = 1; copies < parcel.copies(); copies += step) {
        groups.add(ParcelGroup.of(parcel.withCopies(copies), true));
      }
    }
    groups.sort(Comparator.comparingLong(ParcelGroup::pallets));
    ParcelGroup[] sorted = groups.toArray(ParcelGroup[]::new);
    if (cutting) {
      withCuts = sorted;
    } else {
      whole = sorted;
    }
    return sorted;
  }

  private void addSubsets(List<ParcelGroup> groups, ParcelGroup chosen, int from, int more) {
    groups.add(chosen);
    for (int next = from; more > 0 && next < parcels.size(); next++) {
      addSubsets(groups, chosen.plus(parcels.get(next)), next + 1, more - 1);
    }
  }
}
