package org.packwright.trucks.search;

import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.packwright.api.lp.StopSignal;
import org.packwright.trucks.order.Category;

/**
 * Trades handfuls between trucks until none is overloaded. Where no trade lowers the fines, those
 * of the stuck truck rise, so that the overload wanders on to trucks that have not had it lately.
 * Splits are granted one at a time, and only after a while without success.
 */
final class Relief {
  private record Trade(Deck partner, Handful given, Handful taken) {}

  /** How often the search gets stuck before it is granted another split. */
  private static final int PATIENCE = 30;

  /** With all splits granted, one is undone after about so many times the patience. */
  private static final int PATIENCES_PER_REJOIN = 4;

  private static final double NOISE = 1e-9;

  /** Listing the handfuls of two trucks again takes about as long as looking at so many trades. */
  private static final int WORK_PER_STEP = 1000;

  private final Yard yard;
  private final long mostSplits;
  private final RandomGenerator random;
  private long allowedSplits;
  private long stalls;

  /** The trades looked at so far. */
  private long work;

  private double bestGain;
  private @Nullable Trade best;

  Relief(Yard yard, long mostSplits, RandomGenerator random) {
    this.yard = yard;
    this.mostSplits = mostSplits;
    this.random = random;
    int tries = yard.needlesslySplit().length;
    for (; tries > 0 && yard.splits() > mostSplits; tries--) {
      rejoinOne();
    }
  }

  /** Returns whether the yard came to hold a valid packing within about so much work. */
  boolean run(long mostWork, StopSignal stop) {
    // The fewest trucks take the coldest goods, so these are made to fit before the others come.
    for (Category category : List.of(Category.values()).reversed()) {
      yard.loadRest(category.bit(), random);
      allowedSplits = yard.splits();
      if (!removeOverload(work + (long) (yard.loadedShare() * (double) mostWork), stop)) {
        return false;
      }
    }
    return yard.splits() <= mostSplits;
  }

  private boolean removeOverload(long mostWork, StopSignal stop) {
    while (work <= mostWork && !stop.shouldStop()) {
      work += WORK_PER_STEP;
      List<Deck> overloaded = yard.decks.stream().filter(Deck::isOverloaded).toList();
      if (overloaded.isEmpty()) {
        return true;
      }
      Deck deck = overloaded.get(random.nextInt(overloaded.size()));
      if (!relieve(deck)) {
        yard.decks.forEach(Deck::easeFines);
        deck.raiseFines();
        if (++stalls % PATIENCE == 0) {
          reconsiderSplits();
        }
      }
    }
    return false;
  }

  private void reconsiderSplits() {
    if (allowedSplits < mostSplits) {
      allowedSplits++;
    } else if (random.nextInt(PATIENCES_PER_REJOIN) == 0) {
      rejoinOne();
      allowedSplits = yard.splits();
    }
  }

  private void rejoinOne() {
    int[] split = yard.needlesslySplit();
    if (split.length > 0) {
      yard.rejoin(split[random.nextInt(split.length)]);
    }
  }

  /** Makes the best trade with the first partner that offers any gain. */
  private boolean relieve(Deck deck) {
    best = null;
    bestGain = NOISE;
    int count = yard.decks.size();
    int first = random.nextInt(count);
    for (int k = 0; k < count && best == null; k++) {
      Deck partner = yard.decks.get((first + k) % count);
      if (!partner.equals(deck) && (partner.type.categories() & deck.type.categories()) != 0) {
        scan(deck, partner);
      }
    }
    Trade trade = best;
    if (trade != null) {
      yard.move(trade.given, deck, trade.partner);
      yard.move(trade.taken, trade.partner, deck);
    }
    return trade != null;
  }

  /** Both lists rise in pallets, so only a sliding window of the partner's can pay. */
  private void scan(Deck deck, Deck partner) {
    double fines = deck.fineWith(0, 0) + partner.fineWith(0, 0);
    long mostGained = deck.palletsAffordable(fines - bestGain);
    long mostLost = partner.palletsAffordable(fines - bestGain);
    Handful[] offers = partner.handfuls(mayCut(partner));
    int from = 0;
    for (Handful given : deck.handfuls(mayCut(deck))) {
      while (from < offers.length && given.pallets() - offers[from].pallets() > mostLost) {
        from++;
      }
      work += 2;
      if (!mayMove(given, partner)) {
        continue;
      }
      for (int k = from;
          k < offers.length && offers[k].pallets() - given.pallets() <= mostGained;
          k++) {
        Handful taken = offers[k];
        long weight = taken.weight() - given.weight();
        long pallets = taken.pallets() - given.pallets();
        double gain = fines - deck.fineWith(weight, pallets) - partner.fineWith(-weight, -pallets);
        work++;
        if (gain > bestGain
            && mayMove(taken, deck)
            && yard.splits() + yard.splitChange(deck, given, partner, taken) <= allowedSplits) {
          bestGain = gain + NOISE;
          best = new Trade(partner, given, taken);
        }
      }
    }
  }

  private boolean mayCut(Deck deck) {
    return allowedSplits > yard.splits()
        || (allowedSplits > 0
            && deck.parcels().stream().anyMatch(parcel -> yard.isSplit(parcel.item())));
  }

  private boolean mayMove(Handful handful, Deck target) {
    return target.type.takes(handful.categories())
        && (!handful.cuts()
            || allowedSplits > yard.splits()
            || yard.isSplit(handful.parcels().getFirst().item()));
  }
}
