package org.packwright.labelling.walk;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.packwright.api.model.PatternProblem;
import org.packwright.labelling.knapsack.Knapsack;

/** Bit sets over a knapsack's positions, which narrow the candidates of a bin word by word. */
final class FitSets {
  private static final int LEVEL_BITS = 8;

  final int words;
  private final int[] shifts;

  /** By resource and coarse level of room, the positions that may fit. */
  private final long[][] fitting;

  private final int[][] rivals;

  FitSets(Knapsack knapsack) {
    words = (knapsack.size() + Long.SIZE - 1) / Long.SIZE;
    shifts = new int[knapsack.capacity.length];
    fitting = new long[shifts.length][];
    for (int d = 0; d < shifts.length; d++) {
      long capacity = knapsack.capacity[d];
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
   * Writes the candidates after a position that was just taken, from its word on, and says whether
   * there may be any. They include all that fit the room, and a few that miss it narrowly.
   */
  boolean narrow(long[] candidates, int taken, long[] room, long[] into) {
    int first = taken / Long.SIZE;
    long any = 0;
    for (int word = first; word < words; word++) {
      long bits = word == first ? candidates[word] & (-2L << taken) : candidates[word];
      for (int d = 0; d < room.length && bits != 0; d++) {
        bits &= fitting[d][(int) (room[d] >> shifts[d]) * words + word];
      }
      into[word] = bits;
      any |= bits;
    }
    for (int rival : rivals[taken]) {
      into[rival / Long.SIZE] &= ~(1L << rival);
    }
    return any != 0;
  }
}
