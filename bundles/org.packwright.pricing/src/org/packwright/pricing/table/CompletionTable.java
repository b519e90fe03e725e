package org.packwright.pricing.table;

import org.packwright.pricing.core.Knapsack;

/**
 * A dynamic program over a relaxation of the pricing problem, which knows nothing of conflicts and
 * cuts. A part-filled bin is a <em>state</em> of it, usually the room left, and {@link #best} is at
 * least what the positions from some point on can still earn there. A table is filled anew for each
 * knapsack, in the memory of the last.
 */
public abstract class CompletionTable {
  /** What {@link #best} gives, more or less, where no bin can be completed. */
  static final long UNREACHABLE = Long.MIN_VALUE / 4;

  /** What {@link #take} gives for copies that cannot go in; so is any negative state. */
  static final long IMPOSSIBLE = -1;

  private static final int[] NONE = {};

  /** By position, what a copy takes off the state and what it earns. */
  long[] weights = {};

  long[] values = {};

  /** Fills the table, and returns the knapsack in the order that positions here refer to. */
  public abstract Knapsack fill(Knapsack unordered);

  /** The state of an empty bin, at position 0. */
  public abstract long start(int binType);

  /** What the penalties that the table accounts for add for a bin, whatever it holds. */
  public long binCost() {
    return 0;
  }

  /** At least the most that a position and the later ones can earn in a bin that is not empty. */
  public abstract long best(int from, long state);

  /**
   * The state at the next position, after copies that fit have gone in; negative if they may not.
   */
  public long take(int position, int copies, long state) {
    return state - copies * weights[position];
  }

  /** A second bound like {@link #best}, from the room in each resource; see {@link #tighten}. */
  public long bestIn(int from, long[] room) {
    return Long.MAX_VALUE / 4;
  }

  /** Tells that the search of a knapsack has become long enough to pay for a second bound. */
  public void tighten(Knapsack filled) {}

  /** What those copies earn. */
  public long gain(int position, int copies, long state) {
    return copies * values[position];
  }

  /** The state at a later position, with nothing taken in between. */
  public long skip(int from, int to, long state) {
    return state;
  }

  /** Whether a bin may close in a state, as far as the table knows. */
  public boolean closes(int position, long state) {
    return true;
  }

  /**
   * The later positions that must be taken once this one is. They stand for the rest of a merged
   * class.
   */
  public int[] followers(int position) {
    return NONE;
  }

  /** The first position from one on that is worth trying. */
  public int firstFitting(int from, long state) {
    return from;
  }

  /** A quick test that every position passes of which a copy fits. */
  public boolean mayFit(int position, long state) {
    return true;
  }

  /** Whether a pattern's bound can only fall when it takes fewer copies of its last position. */
  public boolean prefersMoreCopies(int position) {
    return false;
  }

  /** Whether one fill serves several bin types with equal item values and no waste limit. */
  public boolean servesSeveralTypes() {
    return false;
  }

  /** The steps of a search after which a finer table would have been the better buy. */
  public long patience() {
    return 200_000;
  }

  /** Whether the last fill could have been tighter at a higher cost. */
  public boolean canRefine() {
    return false;
  }

  /**
   * Tells that a search has lost its patience, so that the following fills may be tighter.
   *
   * @param undecided whether it found no improving column either; then they must be
   */
  public void refine(boolean undecided) {}
}
