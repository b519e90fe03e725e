package org.packwright.bounds;

import java.util.stream.IntStream;
import org.packwright.bounds.cover.CoveringKnapsack;
import org.packwright.bounds.cover.VolumeOffer;

/** Lists the values that a cover can take, by keeping the least unmet need at each cost. */
final class ReachableCosts {
  private final long horizon;
  private long[] costs = {0};
  private long[] needs;
  private int size = 1;

  private ReachableCosts(long need, long horizon) {
    this.horizon = horizon;
    needs = new long[] {need};
  }

  /** The values, ascending, of the solutions that buy for at most the horizon. */
  static long[] upTo(CoveringKnapsack cover, long horizon) {
    ReachableCosts table = new ReachableCosts(cover.need(), horizon);
    for (VolumeOffer offer : cover.offers()) {
      if (offer.cost() == 0) {
        table.allow(offer, offer.count());
        continue;
      }
      for (long part = 1, left = Math.min(offer.count(), horizon / offer.cost());
          left > 0;
          left -= part, part *= 2) {
        table.allow(offer, Math.min(part, left));
      }
    }
    return IntStream.range(0, table.size)
        .filter(k -> table.needs[k] == 0)
        .mapToLong(k -> cover.paid() + table.costs[k])
        .toArray();
  }

  private void allow(VolumeOffer offer, long count) {
    long price = offer.cost() * count;
    long volume = Long.MAX_VALUE - CoveringKnapsack.lessBins(Long.MAX_VALUE, offer.volume(), count);
    long[] newCosts = new long[2 * size];
    long[] newNeeds = new long[2 * size];
    int length = 0;
    for (int plain = 0, bought = 0;
        plain < size || (bought < size && costs[bought] + price <= horizon);
        length++) {
      long without = plain < size ? costs[plain] : Long.MAX_VALUE;
      long with = bought < size ? costs[bought] + price : Long.MAX_VALUE;
      newCosts[length] = Math.min(without, with);
      newNeeds[length] =
          Math.min(
              without <= with ? needs[plain++] : Long.MAX_VALUE,
              with <= without ? Math.max(0, needs[bought++] - volume) : Long.MAX_VALUE);
    }
    costs = newCosts;
    needs = newNeeds;
    size = length;
  }
}
