package org.packwright.heuristics.localsearch;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.packwright.api.solve.OverloadSearch;

/**
 * The swaps between bins, rated by weighted overload. Each bin has the same number of slots, which
 * hold its groups of no, one or two copies, or a random choice of them. Slots lie side by side in
 * arrays of floats, so that the compiler rates many swaps with one instruction.
 */
sealed class GroupSwaps implements OverloadSearch.Neighbourhood permits RuleSwaps {
  static final int NONE = -1;
  private static final int MOST_SLOTS = 64;
  private static final float WEIGHT_GROWTH = 3;
  private static final double WEIGHT_FADING = 0.8;

  /** A swap must gain this part of its bin's overload, so that rounding noise cannot cycle. */
  private static final float LEAST_GAIN = 1e-3f;

  /** Drawing a slot takes about as long as rating so many. */
  private static final int REFRESH_WORK = 16;

  final float[][] binWeights;
  long work;
  final int slotsPerBin;
  final OverloadedBins bins;
  private final RandomGenerator random;
  final float[] scales;
  final int[] firsts;
  final int[] seconds;

  /** By resource and slot: the group's size, its bin's excess without it, and its bin's weight. */
  final float[][] sizes;

  final float[][] excesses;
  final float[][] weights;

  /** By slot, the weighted overload of its bin; minus infinity if the slot is not in use. */
  final float[] overloads;

  final float[] changes;

  GroupSwaps(OverloadedBins bins, RandomGenerator random) {
    this.bins = bins;
    this.random = random;
    int copies = Math.min(MOST_SLOTS, Math.ceilDiv(bins.sizes.length, bins.size()) + 1);
    slotsPerBin = Math.min(MOST_SLOTS, 1 + copies + copies * (copies - 1) / 2);
    int slots = slotsPerBin * bins.size();
    int resources = bins.capacity.length;
    scales = new float[resources];
    for (int d = 0; d < resources; d++) {
      scales[d] = 1f / Math.max(1, Math.abs(bins.capacity[d]));
    }
    firsts = new int[slots];
    seconds = new int[slots];
    sizes = new float[resources][slots];
    excesses = new float[resources][slots];
    weights = new float[resources][slots];
    overloads = new float[slots];
    changes = new float[slots];
    binWeights = new float[bins.size()][];
  }

  OverloadSearch search() {
    return new OverloadSearch(this, bins.size(), resources(), WEIGHT_GROWTH, WEIGHT_FADING);
  }

  /** The number of weights that a bin has. */
  int resources() {
    return scales.length;
  }

  @Override
  public boolean isOverloaded(int bin, int resource) {
    return bins.excess(bin, resource) > 0;
  }

  @Override
  public boolean relieve(int bin) {
    for (int slot = bin * slotsPerBin; slot < (bin + 1) * slotsPerBin; slot++) {
      // Giving nothing away helps only where sizes are negated, and a bin lacks load.
      boolean useful = firsts[slot] != NONE || (slot == bin * slotsPerBin && bins.capacity[0] < 0);
      int partner = useful ? bestPartner(slot) : NONE;
      if (partner != NONE) {
        send(slot, partner / slotsPerBin);
        send(partner, bin);
        refresh(bin);
        refresh(partner / slotsPerBin);
        return true;
      }
    }
    return false;
  }

  @Override
  public void weigh(int bin, float[] newWeights) {
    binWeights[bin] = newWeights;
    refresh(bin);
  }

  /** The swaps rated so far. */
  @Override
  public long work() {
    return work;
  }

  /**
   * Draws a bin's groups anew, after its contents or its weights have changed, and returns how
   * many.
   */
  int refresh(int bin) {
    work += (long) REFRESH_WORK * slotsPerBin;
    int start = bin * slotsPerBin;
    int used = drawGroups(bin, start);
    float overload = 0;
    for (int d = 0; d < scales.length; d++) {
      long excess = bins.excess(bin, d);
      overload += binWeights[bin][d] * Math.max(0, excess * scales[d]);
      for (int slot = start; slot < start + used; slot++) {
        long size = sizeOf(firsts[slot], d) + sizeOf(seconds[slot], d);
        sizes[d][slot] = size * scales[d];
        excesses[d][slot] = (excess - size) * scales[d];
        weights[d][slot] = binWeights[bin][d];
      }
    }
    Arrays.fill(overloads, start, start + used, overload);
    Arrays.fill(overloads, start + used, start + slotsPerBin, Float.NEGATIVE_INFINITY);
    Arrays.fill(firsts, start + used, start + slotsPerBin, NONE);
    return used;
  }

  private long sizeOf(int copy, int resource) {
    return copy == NONE ? 0 : bins.sizes[copy][resource];
  }

  private int drawGroups(int bin, int start) {
    int count = bins.countIn(bin);
    int turn = count == 0 ? 0 : random.nextInt(count);
    firsts[start] = NONE;
    seconds[start] = NONE;
    int used = 1;
    // Copies a given distance apart on a circle form a group; distance 0 gives the single ones.
    for (int distance = 0; 2 * distance <= count && used < slotsPerBin; distance++) {
      int groups = 2 * distance == count ? distance : count;
      for (int g = 0; g < groups && used < slotsPerBin; g++, used++) {
        firsts[start + used] = bins.copyIn(bin, (turn + g) % count);
        seconds[start + used] =
            distance == 0 ? NONE : bins.copyIn(bin, (turn + g + distance) % count);
      }
    }
    return used;
  }

  /** The slot of another bin whose swap with this one lowers the overload most, or -1. */
  private int bestPartner(int slot) {
    work += changes.length;
    for (int other = 0; other < changes.length; other++) {
      changes[other] = -overloads[other];
    }
    for (int d = 0; d < scales.length; d++) {
      rate(d, slot);
    }
    int start = slot - slot % slotsPerBin;
    Arrays.fill(changes, start, start + slotsPerBin, Float.POSITIVE_INFINITY);
    int best = NONE;
    float least = overloads[slot] * (1 - LEAST_GAIN);
    for (int other = anyBelow(changes, least) ? 0 : changes.length;
        other < changes.length;
        other++) {
      if (changes[other] < least) {
        float change = confirm(slot, other, least);
        best = change < least ? other : best;
        least = Math.min(least, change);
      }
    }
    return best;
  }

  /**
   * The true rating of a swap whose quick rating is the best so far; any value will do above that.
   */
  float confirm(int slot, int other, float toBeat) {
    return changes[other];
  }

  /** Mostly none is, which this loop without branches finds out many times faster. */
  private static boolean anyBelow(float[] ratings, float limit) {
    int signs = 0;
    for (float rating : ratings) {
      signs |= Float.floatToRawIntBits(rating - limit);
    }
    return signs < 0;
  }

  /** Adds to each rating the two bins' overload in one resource after the swap. */
  void rate(int resource, int slot) {
    rate(sizes[resource], excesses[resource], weights[resource], slot, changes);
  }

  private static void rate(float[] size, float[] excess, float[] weight, int slot, float[] sums) {
    float ownSize = size[slot];
    float ownExcess = excess[slot];
    float ownWeight = weight[slot];
    for (int other = 0; other < sums.length; other++) {
      float here = ownExcess + size[other];
      float there = excess[other] + ownSize;
      // x + |x| is twice max(x, 0), and much quicker.
      sums[other] +=
          0.5f * (ownWeight * (here + Math.abs(here)) + weight[other] * (there + Math.abs(there)));
    }
  }

  private void send(int slot, int bin) {
    if (firsts[slot] != NONE) {
      bins.move(firsts[slot], slot / slotsPerBin, bin);
    }
    if (seconds[slot] != NONE) {
      bins.move(seconds[slot], slot / slotsPerBin, bin);
    }
  }
}
