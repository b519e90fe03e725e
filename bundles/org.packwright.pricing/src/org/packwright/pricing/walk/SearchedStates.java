package org.packwright.pricing.walk;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Rank1Term;
import org.packwright.api.model.Tightening;
import org.packwright.api.solve.PricingProblem.Penalty;
import org.packwright.pricing.core.Knapsack;

/**
 * A transposition table. Many part-filled bins have the same room left and the same <em>ties</em>,
 * the copies that are in a conflict or a cut, and only the cheapest is worth completing. A new
 * entry replaces the one in its place.
 */
final class SearchedStates {
  private static final int BITS = 19;
  private static final int MOST_TIES = 1 << 16;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /** The key of a bin that is not remembered. */
  private static final int UNKNOWN = -1;

  private record Tie(int before, int position, int copies) {}

  /** The number of the present bin's ties. */
  int ties;

  private final Knapsack knapsack;
  private final BitSet tying = new BitSet();
  private final Map<Tie, Integer> numbers = new HashMap<>();

  /** Pairs of a key plus a position, and what a completion had to earn to be of interest. */
  private final long[] entries = new long[2 << BITS];

  private SearchedStates(Knapsack knapsack, BitSet inCuts) {
    this.knapsack = knapsack;
    PatternProblem problem = knapsack.pricing.problem();
    for (int k = 0; k < knapsack.size(); k++) {
      int item = knapsack.items[k];
      tying.set(
          k,
          problem.conflictsOf(item).length > 0
              || IntStream.of(problem.members(item)).anyMatch(inCuts::get));
    }
  }

  /** Empty unless room and ties say how a bin may be completed, and fit into a key. */
  static Optional<SearchedStates> of(Knapsack knapsack) {
    double keys = (knapsack.size() + 1.0) * MOST_TIES;
    for (long amount : knapsack.capacity()) {
      keys *= amount + 1.0;
    }
    BitSet inCuts = new BitSet();
    for (Penalty penalty : knapsack.pricing.penalties()) {
      if (!(penalty.term() instanceof Rank1Term cut) || cut.memory().isPresent()) {
        return Optional.empty();
      }
      cut.items().forEach(inCuts::set);
    }
    return keys < 0x1p62
            && knapsack.pricing.problem().restrictions().stream()
                .allMatch(Tightening.class::isInstance)
        ? Optional.of(new SearchedStates(knapsack, inCuts))
        : Optional.empty();
  }

  /** Notes that copies go into the bin. */
  void take(int position, int copies) {
    if (ties != UNKNOWN && tying.get(position)) {
      Tie tie = new Tie(ties, position, copies);
      if (numbers.size() < MOST_TIES - 1) {
        numbers.putIfAbsent(tie, numbers.size() + 1);
      }
      ties = numbers.getOrDefault(tie, UNKNOWN);
    }
  }

  /** A number for the present bin, which is never 0. */
  long keyOf(long[] room) {
    long key = ties;
    for (int d = 0; d < room.length; d++) {
      key = key * (knapsack.capacity()[d] + 1) + room[d];
    }
    return ties == UNKNOWN ? UNKNOWN : (key + 1) * (knapsack.size() + 1);
  }

  /**
   * Whether such a bin was searched from this position or an earlier one, for all completions that
   * earn more than so much.
   */
  boolean covers(long key, int position, long needed) {
    int at = placeOf(key);
    return key != UNKNOWN
        && entries[at] >= key
        && entries[at] <= key + position
        && entries[at + 1] <= needed;
  }

  void add(long key, int position, long needed) {
    if (key != UNKNOWN) {
      entries[placeOf(key)] = key + position;
      entries[placeOf(key) + 1] = needed;
    }
  }

  private static int placeOf(long key) {
    return (int) (key * GOLDEN_RATIO >>> (Long.SIZE - BITS)) * 2;
  }
}
