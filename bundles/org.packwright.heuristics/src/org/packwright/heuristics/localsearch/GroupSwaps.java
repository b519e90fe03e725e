package org.packwright.heuristics.localsearch;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The swaps between bins, rated by weighted overload. Each bin has the same number of slots, which
 * hold its groups of no, one or two copies, or a random choice of them. Slots lie side by side in
 * arrays of floats, so that the compiler rates many swaps with one instruction.
 */
final class GroupSwaps {
  private static final int NONE = -1;
  private static final int MOST_SLOTS = 64;

  /** A swap must gain this part of its bin's overload, so that rounding noise cannot cycle. */
  private static final float LEAST_GAIN = 1e-3f;

  final int slotsPerBin;
  private final OverloadedBins bins;
  private final RandomGenerator random;
  private final float[] scales;
  private final int[] firsts;
  private final int[] seconds;

  /** By resource and slot: the group's size, its bin's excess without it, and its bin's weight. */
  private final float[][] sizes;

  private final float[][] excesses;
  private final float[][] weights;

  /** By slot, the weighted overload of its bin; minus infinity if the slot is not in use. */
  private final float[] overloads;

  private final float[] changes;

  GroupSwaps(OverloadedBins bins, RandomGenerator random) {
    this.bins = bins;
    this.random = random;
    int copies = Math.min(MOST_SLOTS, Math.ceilDiv(bins.sizes.length, bins.size()) + 1);
    slotsPerBin = Math.min(MOST_SLOTS, 1 + copies + copies * (copies - 1) / 2);
    int slots = slotsPerBin * bins.size();
    int resources = bins.capacity.length;
    scales = new float[resources];
    for (int d = 0; d < resources; d++) {
      scales[d] = 1f / Math.max(1, bins.capacity[d]);
    }
    firsts = new int[slots];
    seconds = new int[slots];
    sizes = new float[resources][slots];
    excesses = new float[resources][slots];
    weights = new float[resources][slots];
    overloads = new float[slots];
    changes = new float[slots];
  }

  int slots() {
    return changes.length;
  }

  /** Whether a slot holds any copies. */
  boolean holdsCopies(int slot) {
    return firsts[slot] != NONE;
  }

  /** Draws a bin's groups anew, after its contents or its weights have changed. */
  void refresh(int bin, float[] binWeights) {
    int start = bin * slotsPerBin;
    int used = drawGroups(bin, start);
    float overload = 0;
    for (int d = 0; d < scales.length; d++) {
      long excess = bins.excess(bin, d);
      overload += binWeights[d] * Math.max(0, excess * scales[d]);
      for (int slot = start; slot < start + used; slot++) {
        long size = sizeOf(firsts[slot], d) + sizeOf(seconds[slot], d);
        sizes[d][slot] = size * scales[d];
        excesses[d][slot] = (excess - size) * scales[d];
        weights[d][slot] = binWeights[d];
      }
    }
    Arrays.fill(overloads, start, start + used, overload);
    Arrays.fill(overloads, start + used, start + slotsPerBin, Float.NEGATIVE_INFINITY);
    Arrays.fill(firsts, start + used, start + slotsPerBin, NONE);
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
  int bestPartner(int slot) {
    for (int other = 0; other < changes.length; other++) {
      changes[other] = -overloads[other];
    }
    for (int d = 0; d < scales.length; d++) {
      rate(sizes[d], excesses[d], weights[d], slot, changes);
    }
    int start = slot - slot % slotsPerBin;
    Arrays.fill(changes, start, start + slotsPerBin, Float.POSITIVE_INFINITY);
    int best = NONE;
    float least = overloads[slot] * (1 - LEAST_GAIN);
    for (int other = 0; other < changes.length; other++) {
      if (changes[other] < least) {
        least = changes[other];
        best = other;
      }
    }
    return best;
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

  /** Swaps two groups; both bins must be refreshed afterwards. */
  void swap(int slot, int other) {
    send(slot, other / slotsPerBin);
    send(other, slot / slotsPerBin);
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
