package org.packwright.trucks.pricing;

import java.util.Arrays;

/**
 * An item class with the counts of it that are worth trying, ascending.
 *
 * @param gains what each count earns in all
 */
record Layer(int item, long weight, long pallets, int[] counts, long[] gains) {
  boolean sameAs(Layer other) {
    return item == other.item
        && Arrays.equals(counts, other.counts)
        && Arrays.equals(gains, other.gains);
  }
}
