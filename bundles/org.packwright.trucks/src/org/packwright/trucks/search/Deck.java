package org.packwright.trucks.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.Parcel;
import org.packwright.trucks.order.TruckType;

/** A truck of a fixed type that may be overloaded, at a fine that rises while it stays so. */
final class Deck {
  private static final int MOST_FOR_TRIPLES = 7;
  private static final int MOST_FOR_PAIRS = 20;
  private static final int MOST_CUT_SIZES = 33;
  private static final double RISE = 1.5;
  private static final double DECAY = 0.98;
  private static final double HIGHEST_FINE = 1e6;

  final TruckType type;
  private final Cargo cargo;
  private final List<Parcel> parcels = new ArrayList<>();
  private final double perWeight;
  private final double perPallet;
  private long excessWeight;
  private long excessPallets;
  private double weightFine;
  private double palletFine;
  private Handful @Nullable [] whole;
  private Handful @Nullable [] withCuts;

  Deck(Cargo cargo, TruckType type) {
    this.cargo = cargo;
    this.type = type;
    excessWeight = -cargo.capacity().weight();
    excessPallets = -cargo.capacity().pallets();
    perWeight = 1.0 / cargo.capacity().weight();
    perPallet = 1.0 / cargo.capacity().pallets();
    weightFine = perWeight;
    palletFine = perPallet;
  }

  /** The load; a divisible product is one parcel. */
  List<Parcel> parcels() {
    return Collections.unmodifiableList(parcels);
  }

  boolean isOverloaded() {
    return excessWeight > 0 || excessPallets > 0;
  }

  /** The fine with so much more on board. */
  double fineWith(long weight, long pallets) {
    return weightFine * Math.max(0, excessWeight + weight)
        + palletFine * Math.max(0, excessPallets + pallets);
  }

  /** The most pallets that it could gain without a fine above the given one. */
  long palletsAffordable(double fine) {
    return (long) Math.min(Integer.MAX_VALUE, fine / palletFine) - excessPallets;
  }

  /** The share of the fuller resource that is used with a parcel added, less 1. */
  double fullnessWith(Parcel parcel) {
    return Math.max(
        (excessWeight + parcel.weight()) * perWeight,
        (excessPallets + parcel.pallets()) * perPallet);
  }

  /** Raises the fines for the resources in excess. */
  void raiseFines() {
    weightFine =
        excessWeight > 0 ? Math.min(weightFine * RISE, HIGHEST_FINE * perWeight) : weightFine;
    palletFine =
        excessPallets > 0 ? Math.min(palletFine * RISE, HIGHEST_FINE * perPallet) : palletFine;
  }

  void easeFines() {
    weightFine = Math.max(perWeight, weightFine * DECAY);
    palletFine = Math.max(perPallet, palletFine * DECAY);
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
  Handful[] handfuls(boolean cutting) {
    Handful[] known = cutting ? withCuts : whole;
    if (known != null) {
      return known;
    }
    List<Handful> handfuls = new ArrayList<>();
    int most = parcels.size() <= MOST_FOR_TRIPLES ? 3 : parcels.size() <= MOST_FOR_PAIRS ? 2 : 1;
    addSubsets(handfuls, Handful.NOTHING, 0, most);
    for (Parcel parcel : cutting ? parcels : List.<Parcel>of()) {
      int step = Math.ceilDiv(parcel.copies(), MOST_CUT_SIZES);
      for (int copies = 1; copies < parcel.copies(); copies += step) {
        handfuls.add(Handful.of(parcel.withCopies(copies), true));
      }
    }
    handfuls.sort(Comparator.comparingLong(Handful::pallets));
    Handful[] sorted = handfuls.toArray(Handful[]::new);
    if (cutting) {
      withCuts = sorted;
    } else {
      whole = sorted;
    }
    return sorted;
  }

  private void addSubsets(List<Handful> handfuls, Handful chosen, int from, int more) {
    handfuls.add(chosen);
    for (int next = from; more > 0 && next < parcels.size(); next++) {
      addSubsets(handfuls, chosen.plus(parcels.get(next)), next + 1, more - 1);
    }
  }
}
