package org.packwright.trucks.search;

import java.util.Arrays;
import java.util.List;
import org.packwright.trucks.model.Parcel;

/**
 * A few parcels of one truck that move together.
 *
 * @param cuts whether it is only a part of what the truck has of a divisible product
 */
record ParcelGroup(List<Parcel> parcels, long weight, long pallets, int categories, boolean cuts) {
  static final ParcelGroup NOTHING = new ParcelGroup(List.of(), 0, 0, 0, false);

  static ParcelGroup of(Parcel parcel, boolean cuts) {
    return new ParcelGroup(
        List.of(parcel), parcel.weight(), parcel.pallets(), parcel.categories(), cuts);
  }

  ParcelGroup plus(Parcel parcel) {
    Parcel[] more = parcels.toArray(new Parcel[parcels.size() + 1]);
    more[parcels.size()] = parcel;
    return new ParcelGroup(
        Arrays.asList(more),
        weight + parcel.weight(),
        pallets + parcel.pallets(),
        categories | parcel.categories(),
        cuts);
  }

  int copiesOf(int item) {
    int copies = 0;
    for (Parcel parcel : parcels) {
      copies += parcel.item() == item ? parcel.copies() : 0;
    }
    return copies;
  }
}
