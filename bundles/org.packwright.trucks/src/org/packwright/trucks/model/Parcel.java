package org.packwright.trucks.model;

/**
 * Copies of one item class that are moved together.
 *
 * @param weight of all the copies
 * @param pallets of all the copies
 * @param categories their category, as a set
 */
public record Parcel(int item, int copies, long weight, long pallets, int categories) {
  /** Another number of copies of the same class. */
  public Parcel withCopies(int count) {
    return new Parcel(item, count, weight / copies * count, pallets / copies * count, categories);
  }

  /** The weight of a pallet. */
  public double density() {
    return weight == 0 ? 0 : (double) weight / pallets;
  }
}
