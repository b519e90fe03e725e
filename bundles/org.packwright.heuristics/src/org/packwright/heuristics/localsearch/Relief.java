package org.packwright.heuristics.localsearch;

import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import org.packwright.api.lp.StopSignal;

/**
 * Drives the overload out of an assignment. Each step takes the next overfull bin and makes a swap
 * that lowers the weighted overload; where there is none, the bin's overfull resources weigh more,
 * until there is one. Weights fade, so that old trouble does not rule the search.
 */
final class Relief {
  private static final float GROWTH = 3;
  private static final double FADING_POWER = 0.8;
  private static final float HEAVIEST = 1e9f;

  /** Drawing a slot takes about as long as rating so many. */
  private static final int REFRESH_WORK = 16;

  final OverloadedBins bins;
  private final GroupSwaps swaps;
  private final float[][] weights;
  private final BitSet overfull = new BitSet();
  private long work;
  private long raises;
  private int current;

  Relief(OverloadedBins bins, RandomGenerator random) {
    this.bins = bins;
    swaps = new GroupSwaps(bins, random);
    weights = new float[bins.size()][bins.capacity.length];
    for (int bin = 0; bin < bins.size(); bin++) {
      Arrays.fill(weights[bin], 1);
      refresh(bin);
    }
  }

  /**
   * Goes on until it has rated so many swaps, counted once for each resource.
   *
   * @return whether no bin is overfull
   */
  boolean run(long effort, StopSignal stop) {
    work = 0;
    while (!overfull.isEmpty() && work < effort / bins.capacity.length && !stop.shouldStop()) {
      current = overfull.nextSetBit(current + 1);
      current = current < 0 ? overfull.nextSetBit(0) : current;
      if (!swapFrom(current)) {
        raiseWeights(current);
      }
    }
    return overfull.isEmpty();
  }

  private boolean swapFrom(int bin) {
    for (int slot = bin * swaps.slotsPerBin; slot < (bin + 1) * swaps.slotsPerBin; slot++) {
      if (swaps.holdsCopies(slot)) {
        work += swaps.slots();
        int partner = swaps.bestPartner(slot);
        if (partner >= 0) {
          swaps.swap(slot, partner);
          refresh(bin);
          refresh(partner / swaps.slotsPerBin);
          return true;
        }
      }
    }
    return false;
  }

  private void raiseWeights(int bin) {
    for (int d = 0; d < weights[bin].length; d++) {
      if (bins.excess(bin, d) > 0) {
        weights[bin][d] = Math.min(HEAVIEST, weights[bin][d] * GROWTH);
      }
    }
    refresh(bin);
    if (++raises % bins.size() == 0) {
      for (int other = 0; other < bins.size(); other++) {
        for (int d = 0; d < weights[other].length; d++) {
          weights[other][d] = (float) StrictMath.pow(weights[other][d], FADING_POWER);
        }
        refresh(other);
      }
    }
  }

  private void refresh(int bin) {
    work += (long) REFRESH_WORK * swaps.slotsPerBin;
    swaps.refresh(bin, weights[bin]);
    overfull.set(bin, bins.isOverfull(bin));
  }
}
