package org.packwright.api.model;

import org.jspecify.annotations.Nullable;

/**
 * A rule on one bin's contents, stated as an automaton. The bin is filled one copy at a time, by
 * rising {@link #rank}; each copy changes a small state, and may take room beyond its size or add
 * to the bin's cost. A bin is valid if no copy is refused and its load, which is the sizes in the
 * first resource plus that further room, lies between {@link #leastLoad} and the capacity.
 *
 * <p>From this alone come exact pricing, enumeration, a bound, a branching rule and heuristics:
 * wrap it in a {@link RuleRestriction}, or let {@code RuleVariant} do that. Pricing is fastest with
 * few states, so count amounts as room and not in the state, and order the items so that the past
 * can be forgotten. States that lead to the same future are merged for you.
 *
 * @param <S> the state: immutable, with value equality
 * @since 1.1
 */
public interface BinRule<S> {
  /**
   * What one more copy leads to.
   *
   * @param room what it takes of the first resource beyond its size; never negative
   * @param cost what it adds to the bin's cost; never negative
   */
  record Step<S>(S state, long room, long cost) {
    /** Checks the signs. */
    public Step {
      if (room < 0 || cost < 0) {
        throw new IllegalArgumentException(
            "a step's room and cost must not be negative, but are "
                + room
                + " and "
                + cost
                + "; raise the capacity or lower the bin's cost, and let the other steps take the difference");
      }
    }

    /** A step to a state that takes no further room and costs nothing. */
    public static <S> Step<S> to(S state) {
      return new Step<>(state, 0, 0);
    }
  }

  /** The {@link #leastLoad} of a state in which a bin may not close. */
  long NEVER = Long.MAX_VALUE;

  /** Classes go in by rising rank, and those of one rank by index. */
  default long rank(int item) {
    return 0;
  }

  /** The state of an empty bin. */
  S empty(int binType);

  /** Adds a copy of an original class; null if it may not follow. */
  @Nullable Step<S> add(S state, int item);

  /** The least load with which a bin may close in a state, or {@link #NEVER}. */
  default long leastLoad(S state) {
    return 0;
  }

  /**
   * Whether a valid bin stays valid, and gets no dearer, whichever copy is taken out. Saying so
   * makes the search faster; saying so wrongly can lose the optimum.
   */
  default boolean hereditary() {
    return false;
  }
}
