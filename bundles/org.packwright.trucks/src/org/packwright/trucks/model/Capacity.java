package org.packwright.trucks.model;

/** What a truck takes. */
public record Capacity(long weight, long pallets) {
  /** How many of a parcel's copies fit on top of a load. */
  public int copiesFitting(Parcel parcel, long loadedWeight, long loadedPallets) {
    Parcel one = parcel.withCopies(1);
    long copies = parcel.copies();
    if (one.weight() > 0) {
      copies = Math.min(copies, (weight - loadedWeight) / one.weight());
    }
    if (one.pallets() > 0) {
      copies = Math.min(copies, (pallets - loadedPallets) / one.pallets());
    }
    return (int) copies;
  }
}
