package org.packwright.bounds.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.BinType;
import org.packwright.api.model.PatternProblem;

/**
 * The values below a cutoff that a cover can take, which solves the rounding problem of Baldi et
 * al. (2014, section 5.4) for every bound at once.
 *
 * <p>Offer by offer, it keeps the least unmet need at each cost. A state is dropped once the
 * Lagrangian bound at the continuous optimum's price puts it beyond the cutoff. The offers far from
 * that price come first and leave few states; bins, which often tie with it, come last.
 */
public final class ReachableCosts {
  /** The bins that a state has bought, as a chain. */
  private record Purchase(int type, long count, @Nullable Purchase before) {}

  private final long paid;
  private final long horizon;
  private final boolean complete;
  private final double price;

  /** What the offers still to come can save against that price, with room for rounding. */
  private double savings;

  private long[] costs = {0};
  private long[] needs;
  private @Nullable Purchase[] purchases = new Purchase[1];
  private int size = 1;

  private ReachableCosts(CoveringKnapsack cover, long horizon, boolean complete) {
    this.horizon = horizon;
    this.complete = complete;
    paid = cover.paid();
    needs = new long[] {cover.need()};
    GreedyCover greedy = new GreedyCover(cover, cover.need());
    price =
        greedy.critical < 0
            ? 0
            : (double) greedy.offers.get(greedy.critical).cost()
                / greedy.offers.get(greedy.critical).volume();
  }

  /** Lists the values below a cutoff; empty if there could be more of them than the limit. */
  public static Optional<ReachableCosts> below(CoveringKnapsack cover, long cutoff, int limit) {
    double everything =
        cover.offers().stream().mapToDouble(offer -> (double) offer.cost() * offer.count()).sum();
    boolean complete = everything < 0x1p52 && everything < cutoff - cover.paid();
    long horizon = complete ? (long) everything : cutoff - cover.paid() - 1;
    double combinations = 1;
    for (VolumeOffer offer : cover.offers()) {
      combinations *= offer.cost() == 0 ? 1 : 1.0 + Math.min(offer.count(), horizon / offer.cost());
    }
    if (horizon < 0
        || horizon > 1L << 60
        || Math.min(combinations, (double) horizon / Math.max(1, cover.step())) > limit) {
      return Optional.empty();
    }
    ReachableCosts table = new ReachableCosts(cover, horizon, complete);
    table.fill(cover.offers());
    return Optional.of(table);
  }

  /**
   * The least value from a bound on; without one the cutoff, or {@code Long.MAX_VALUE} if no value
   * lies beyond the cutoff either.
   */
  public long next(long bound) {
    int at = position(bound);
    if (at < size) {
      return paid + costs[at];
    }
    return complete ? Long.MAX_VALUE : Math.max(bound, paid + horizon + 1);
  }

  /**
   * The bins of each type, least counts included, in a solution of the least value from a bound on.
   */
  public Optional<long[]> bins(PatternProblem problem, long bound) {
    int at = position(bound);
    if (at == size) {
      return Optional.empty();
    }
    long[] bins = problem.binTypes().stream().mapToLong(BinType::least).toArray();
    for (Purchase link = purchases[at]; link != null; link = link.before) {
      bins[link.type] += link.count;
    }
    return Optional.of(bins);
  }

  private int position(long bound) {
    int at = Arrays.binarySearch(costs, 0, size, Math.max(bound, paid) - paid);
    return at >= 0 ? at : -at - 1;
  }

  private void fill(List<VolumeOffer> offers) {
    List<VolumeOffer> priced = new ArrayList<>();
    for (VolumeOffer offer : offers) {
      if (offer.cost() > 0) {
        priced.add(offer.atMost(horizon / offer.cost()));
      } else if (offer.volume() > 0) {
        long count = Math.min(offer.count(), Math.ceilDiv(needs[0], offer.volume()));
        needs[0] = CoveringKnapsack.lessBins(needs[0], offer.volume(), count);
        purchases[0] = after(purchases[0], offer, count);
      }
    }
    savings = priced.stream().mapToDouble(offer -> saving(offer) * offer.count()).sum();
    savings += 1 + 1e-9 * (savings + horizon + price * needs[0]);
    // A later offer wins a tie, so the largest bins are preferred.
    priced.sort(
        Comparator.comparing(VolumeOffer::isBin)
            .thenComparingDouble(offer ->
                offer.isBin() ? offer.volume() : -Math.abs(offer.cost() - price * offer.volume())));
    for (VolumeOffer offer : priced) {
      for (long part = 1, left = offer.count(); left > 0; left -= part, part *= 2) {
        allow(offer, Math.min(part, left));
      }
    }
    int[] met = IntStream.range(0, size).filter(k -> needs[k] == 0).toArray();
    size = met.length;
    for (int k = 0; k < size; k++) {
      costs[k] = costs[met[k]];
      purchases[k] = purchases[met[k]];
    }
  }

  private double saving(VolumeOffer offer) {
    return Math.max(0, price * offer.volume() - offer.cost());
  }

  private static @Nullable Purchase after(
      @Nullable Purchase before, VolumeOffer offer, long count) {
    return offer.isBin() ? new Purchase(offer.source(), count, before) : before;
  }

  /** Merges the states without and with so many more of an offer, by rising cost. */
  private void allow(VolumeOffer offer, long count) {
    long cost = offer.cost() * count;
    long volume = Long.MAX_VALUE - CoveringKnapsack.lessBins(Long.MAX_VALUE, offer.volume(), count);
    savings -= saving(offer) * count;
    long[] newCosts = new long[2 * size];
    long[] newNeeds = new long[2 * size];
    @Nullable Purchase[] newPurchases = new Purchase[2 * size];
    int length = 0;
    for (int plain = 0, bought = 0;
        plain < size || (bought < size && costs[bought] + cost <= horizon); ) {
      long without = plain < size ? costs[plain] : Long.MAX_VALUE;
      long with = bought < size ? costs[bought] + cost : Long.MAX_VALUE;
      long needWithout = without <= with ? needs[plain++] : Long.MAX_VALUE;
      long needWith = with <= without ? Math.max(0, needs[bought++] - volume) : Long.MAX_VALUE;
      newCosts[length] = Math.min(without, with);
      newNeeds[length] = Math.min(needWithout, needWith);
      if (newCosts[length] + price * newNeeds[length] - savings <= horizon) {
        newPurchases[length++] =
            needWith <= needWithout
                ? after(purchases[bought - 1], offer, count)
                : purchases[plain - 1];
      }
    }
    costs = newCosts;
    needs = newNeeds;
    purchases = newPurchases;
    size = length;
  }
}
