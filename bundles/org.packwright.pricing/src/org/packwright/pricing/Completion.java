package org.packwright.pricing;

/**
 * Bounds what the rest of a pattern can earn, by a knapsack relaxation that knows nothing of
 * conflicts and cuts.
 */
interface Completion {
  /** The candidates, in the order that the indices here refer to. */
  Candidates candidates();

  /**
   * At least the most that candidates from an index on can earn in the room left, after one from
   * before that index has gone in.
   */
  long best(int from, long room);

  /** The first candidate from an index on that is worth trying in the room left. */
  default int firstFitting(int from, long room) {
    return from;
  }

  /**
   * Whether the bound of a pattern can only fall when it takes fewer copies of its last candidate.
   */
  default boolean prefersMoreCopies() {
    return false;
  }
}
