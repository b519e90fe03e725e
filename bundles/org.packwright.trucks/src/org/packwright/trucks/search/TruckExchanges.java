package org.packwright.trucks.search;

import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.solve.OverloadSearch;
import org.packwright.trucks.order.Category;

/**
 * The exchanges of an {@link OverloadSearch} among trucks: a few parcels, or a part of a product,
 * for others. Splits are granted one at a time, and only after a while without success.
 */
final class TruckExchanges implements OverloadSearch.Neighbourhood {
  private record Exchange(LoadedTruck partner, ParcelGroup given, ParcelGroup taken) {}

  /** How often the search gets stuck before it is granted another split. */
  private static final int PATIENCE = 30;

  /** With all splits granted, one is undone after about so many times the patience. */
  private static final int PATIENCES_PER_REJOIN = 4;

  private static final float WEIGHT_GROWTH = 1.5f;
  private static final double WEIGHT_FADING = 0.4;
  private static final double NOISE = 1e-9;

  /** Listing the groups of two trucks again takes about as long as looking at so many exchanges. */
  private static final int WORK_PER_STEP = 1000;

  private final FleetLoading loading;
  private final long mostSplits;
  private final RandomGenerator random;
  private long allowedSplits;
  private long stalls;

  /** The exchanges looked at so far. */
  private long work;

  private double bestGain;
  private @Nullable Exchange best;

  TruckExchanges(FleetLoading loading, long mostSplits, RandomGenerator random) {
    this.loading = loading;
    this.mostSplits = mostSplits;
    this.random = random;
    int tries = loading.needlesslySplit().length;
    for (; tries > 0 && loading.splits() > mostSplits; tries--) {
      rejoinOne();
    }
  }

  /** Returns whether the fleet came to hold a valid packing within about so much work. */
  boolean run(long mostWork, StopSignal stop) {
    OverloadSearch search =
        new OverloadSearch(this, loading.trucks.size(), 2, WEIGHT_GROWTH, WEIGHT_FADING);
    // The fewest trucks take the coldest goods, so these are made to fit before the others come.
    for (Category category : List.of(Category.values()).reversed()) {
      loading.loadRest(category.bit(), random);
      allowedSplits = loading.splits();
      if (!search.run((long) (loading.loadedShare() * (double) mostWork), stop)) {
        return false;
      }
    }
    return loading.splits() <= mostSplits;
  }

  @Override
  public boolean isOverloaded(int truck, int resource) {
    return loading.trucks.get(truck).isOverloaded(resource);
  }

  @Override
  public boolean relieve(int truck) {
    work += WORK_PER_STEP;
    boolean relieved = relieve(loading.trucks.get(truck));
    if (!relieved && ++stalls % PATIENCE == 0) {
      reconsiderSplits();
    }
    return relieved;
  }

  @Override
  public void weigh(int truck, float[] weights) {
    loading.trucks.get(truck).weigh(weights);
  }

  @Override
  public long work() {
    return work;
  }

  private void reconsiderSplits() {
    if (allowedSplits < mostSplits) {
      allowedSplits++;
    } else if (random.nextInt(PATIENCES_PER_REJOIN) == 0) {
      rejoinOne();
      allowedSplits = loading.splits();
    }
  }

  private void rejoinOne() {
    int[] split = loading.needlesslySplit();
    if (split.length > 0) {
      loading.rejoin(split[random.nextInt(split.length)]);
    }
  }

  /** Makes the best exchange with the first partner that offers any gain. */
  private boolean relieve(LoadedTruck truck) {
    best = null;
    bestGain = NOISE;
    int count = loading.trucks.size();
    int first = random.nextInt(count);
    for (int k = 0; k < count && best == null; k++) {
      LoadedTruck partner = loading.trucks.get((first + k) % count);
      if (!partner.equals(truck) && (partner.type.categories() & truck.type.categories()) != 0) {
        scan(truck, partner);
      }
    }
    Exchange exchange = best;
    if (exchange != null) {
      loading.move(exchange.given, truck, exchange.partner);
      loading.move(exchange.taken, exchange.partner, truck);
    }
    return exchange != null;
  }

  /** Both lists rise in pallets, so only a sliding window of the partner's can pay. */
  private void scan(LoadedTruck truck, LoadedTruck partner) {
    double penalties = truck.penaltyWith(0, 0) + partner.penaltyWith(0, 0);
    long mostGained = truck.palletsAffordable(penalties - bestGain);
    long mostLost = partner.palletsAffordable(penalties - bestGain);
    ParcelGroup[] offers = partner.groups(mayCut(partner));
    int from = 0;
    for (ParcelGroup given : truck.groups(mayCut(truck))) {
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
        ParcelGroup taken = offers[k];
        long weight = taken.weight() - given.weight();
        long pallets = taken.pallets() - given.pallets();
        double gain =
            penalties - truck.penaltyWith(weight, pallets) - partner.penaltyWith(-weight, -pallets);
        work++;
        if (gain > bestGain
            && mayMove(taken, truck)
            && loading.splits() + loading.splitChange(truck, given, partner, taken)
                <= allowedSplits) {
          bestGain = gain + NOISE;
          best = new Exchange(partner, given, taken);
        }
      }
    }
  }

  private boolean mayCut(LoadedTruck truck) {
    return allowedSplits > loading.splits()
        || (allowedSplits > 0
            && truck.parcels().stream().anyMatch(parcel -> loading.isSplit(parcel.item())));
  }

  private boolean mayMove(ParcelGroup group, LoadedTruck target) {
    return target.type.takes(group.categories())
        && (!group.cuts()
            || allowedSplits > loading.splits()
            || loading.isSplit(group.parcels().getFirst().item()));
  }
}
