package org.packwright.bounds.cover;

import java.util.Comparator;

/**
 * A way to buy volume: bins of a type, or optional items whose place is saved by leaving them out.
 *
 * @param cost the price of one
 * @param volume what one provides
 * @param count how many are to be had
 * @param source the bin type, or the item class
 * @param tier the class's tier, or {@link #BIN}
 */
public record VolumeOffer(long cost, long volume, long count, int source, int tier) {
  /** The tier of an offer of bins. */
  public static final int BIN = -1;

  /** By rising price per volume, compared exactly. */
  static final Comparator<VolumeOffer> CHEAPEST_FIRST =
      (a, b) -> {
        int high =
            Long.compare(Math.multiplyHigh(a.cost, b.volume), Math.multiplyHigh(b.cost, a.volume));
        return high != 0 ? high : Long.compareUnsigned(a.cost * b.volume, b.cost * a.volume);
      };

  /** Whether it offers bins. */
  public boolean isBin() {
    return tier == BIN;
  }

  VolumeOffer atMost(long limit) {
    return count <= limit ? this : new VolumeOffer(cost, volume, limit, source, tier);
  }
}
