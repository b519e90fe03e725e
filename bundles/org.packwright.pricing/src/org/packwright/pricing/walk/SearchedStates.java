package org.packwright.pricing.walk;

import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Tightening;
import org.packwright.pricing.core.Knapsack;

/**
 * A transposition table. Where sizes are round numbers, many part-filled bins have the same room
 * left, and only the cheapest is worth completing. A new entry replaces the one in its place.
 */
final class SearchedStates {
  private static final int BITS = 19;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final long[] capacity;

  /** Pairs of a room's key with a position, and a cost. */
  private final long[] entries = new long[2 << BITS];

  private final int positions;

  private SearchedStates(Knapsack knapsack) {
    capacity = knapsack.capacity();
    positions = knapsack.size() + 1;
  }

  /** Empty unless the room alone says how a bin may be completed, and fits into a key. */
  static Optional<SearchedStates> of(Knapsack knapsack) {
    double keys = knapsack.size() + 1;
    for (long amount : knapsack.capacity()) {
      keys *= amount + 1.0;
    }
    PatternProblem problem = knapsack.pricing.problem();
    boolean plain =
        knapsack.pricing.penalties().isEmpty()
            && problem.restrictions().stream().allMatch(Tightening.class::isInstance)
            && IntStream.of(knapsack.items).allMatch(item -> problem.conflictsOf(item).length == 0);
    return plain && keys < 0x1p62 ? Optional.of(new SearchedStates(knapsack)) : Optional.empty();
  }

  /** A number for the room of a bin, which is never 0. */
  long keyOf(long[] room) {
    long key = 0;
    for (int d = 0; d < room.length; d++) {
      key = key * (capacity[d] + 1) + room[d];
    }
    return (key + 1) * positions;
  }

  /** Whether a bin as cheap, with that room, was completed from this position or an earlier one. */
  boolean dominate(long key, int position, long cost) {
    int at = placeOf(key);
    return entries[at] >= key && entries[at] <= key + position && entries[at + 1] <= cost;
  }

  void add(long key, int position, long cost) {
    int at = placeOf(key);
    entries[at] = key + position;
    entries[at + 1] = cost;
  }

  private static int placeOf(long key) {
    return (int) (key * GOLDEN_RATIO >>> Long.SIZE - BITS) * 2;
  }
}
