package org.packwright.bounds.cover;

import java.math.BigInteger;
import java.util.List;

/** The continuous optimum of a cover: the cheapest volume first, and a fraction of one offer. */
final class GreedyCover {
  /** The useful offers, cheapest first. */
  final List<VolumeOffer> offers;

  /** The whole number bought of each. */
  final long[] bought;

  /** The offer of which a fraction is bought, or that meets the need exactly; -1 without a need. */
  final int critical;

  /** The value of what is bought whole. */
  final long cost;

  /** The need that is left to the fraction. */
  final long missing;

  /** The optimum, rounded up; {@code Long.MAX_VALUE} if the offers do not suffice. */
  final long bound;

  GreedyCover(CoveringKnapsack cover, long need) {
    offers =
        cover.offers().stream()
            .filter(offer -> offer.volume() > 0)
            .map(offer -> offer.atMost(Math.ceilDiv(need, offer.volume())))
            .sorted(VolumeOffer.CHEAPEST_FIRST)
            .toList();
    bought = new long[offers.size()];
    long left = need;
    long value = cover.paid();
    int at = -1;
    boolean met = need == 0;
    while (!met && at + 1 < offers.size()) {
      VolumeOffer offer = offers.get(++at);
      met = offer.count() * offer.volume() >= left;
      bought[at] = Math.min(offer.count(), left / offer.volume());
      left -= bought[at] * offer.volume();
      value = Math.addExact(value, Math.multiplyExact(bought[at], offer.cost()));
    }
    critical = at;
    cost = value;
    missing = left;
    if (!met) {
      bound = Long.MAX_VALUE;
    } else {
      bound = left == 0 ? value : value + fraction(offers.get(at), left, Math.max(1, cover.step()));
    }
  }

  /** The price of some of an offer's volume, rounded up to a multiple of the step. */
  private static long fraction(VolumeOffer offer, long volume, long step) {
    BigInteger whole = BigInteger.valueOf(offer.volume());
    BigInteger price = BigInteger.valueOf(offer.cost() / step).multiply(BigInteger.valueOf(volume));
    return step * price.add(whole).subtract(BigInteger.ONE).divide(whole).longValueExact();
  }
}
