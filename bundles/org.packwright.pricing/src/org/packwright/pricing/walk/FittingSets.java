package org.packwright.pricing.walk;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.packwright.api.model.PatternProblem;
import org.packwright.pricing.core.Knapsack;

/** Bit sets over a knapsack's positions, which narrow the candidates of a bin word by word. */
final class FittingSets {
  private static final int LEVEL_BITS = 8;

  private final int words;

  /** By the number of classes in the bin, the positions that may follow. */
  private final long[][] candidates;

  private final int[] shifts;

  /** By resource and coarse level of room, the positions that may fit. */
  private final long[][] fitting;

  private final int[][] rivals;

  FittingSets(Knapsack knapsack) {
    words = (knapsack.size() + Long.SIZE - 1) / Long.SIZE;
    shifts = new int[knapsack.capacity().length];
    fitting = new long[shifts.length][];
    for (int d = 0; d < shifts.length; d++) {
      long capacity = knapsack.capacity()[d];
      shifts[d] = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(capacity) - LEVEL_BITS);
      long[] sets = new long[((int) (capacity >> shifts[d]) + 1) * words];
      for (int k = 0; k < knapsack.size(); k++) {
        sets[(int) (knapsack.sizes[k][d] >> shifts[d]) * words + k / Long.SIZE] |= 1L << k;
      }
      for (int at = words; at < sets.length; at++) {
        sets[at] |= sets[at - words];
      }
      fitting[d] = sets;
    }
    rivals = rivalsOf(knapsack);
    candidates = new long[knapsack.size() + 1][];
    candidates[0] = new long[words];
    Arrays.fill(candidates[0], -1);
  }

  private static int[][] rivalsOf(Knapsack knapsack) {
    PatternProblem problem = knapsack.pricing.problem();
    int[] positions = new int[problem.items().size()];
    Arrays.fill(positions, -1);
    for (int k = 0; k < knapsack.size(); k++) {
      positions[knapsack.items[k]] = k;
    }
    int[][] rivals = new int[knapsack.size()][];
    for (int k = 0; k < rivals.length; k++) {
      int[] items = problem.conflictsOf(knapsack.items[k]);
      rivals[k] =
          items.length == 0
              ? items
              : IntStream.of(items).map(item -> positions[item]).filter(at -> at >= 0).toArray();
    }
    return rivals;
  }

  /**
   * Works out the candidates after the position that was just taken, from its word on. They include
   * all that fit the room, and a few that miss it narrowly.
   */
  void narrow(int depth, int taken, long[] room) {
    if (candidates[depth] == null) {
      candidates[depth] = new long[words];
    }
    long[] before = candidates[depth - 1];
    long[] after = candidates[depth];
    for (int word = taken / Long.SIZE; word < words; word++) {
      long bits = before[word];
      for (int d = 0; d < room.length && bits != 0; d++) {
        bits &= fitting[d][(int) (room[d] >> shifts[d]) * words + word];
      }
      after[word] = bits;
    }
    for (int rival : rivals[taken]) {
      after[rival / Long.SIZE] &= ~(1L << rival);
    }
  }

  /** The first candidate from a position on; beyond the last position if there is none. */
  int next(int depth, int from) {
    long[] open = candidates[depth];
    long mask = -1L << from;
    for (int word = from / Long.SIZE; word < words; word++, mask = -1) {
      if ((open[word] & mask) != 0) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(open[word] & mask);
      }
    }
    return Integer.MAX_VALUE;
  }
}
