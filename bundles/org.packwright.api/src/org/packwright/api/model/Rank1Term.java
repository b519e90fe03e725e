package org.packwright.api.model;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The left side of a rank-1 cut: the weighted count of some classes, divided and rounded down.
 *
 * <p>With limited memory, walk through the column's classes in index order and keep the remainder
 * of the division as a state: a class that is neither in the cut nor in its memory resets the state
 * to zero.
 *
 * @param items original item classes, ascending
 * @param numerators one for each item, positive and below the denominator
 * @param memory the other original classes that keep the state, or empty for all of them
 */
public record Rank1Term(
    List<Integer> items, List<Integer> numerators, int denominator, Optional<BitSet> memory)
    implements Term {
  /** Copies the lists. */
  public Rank1Term {
    items = List.copyOf(items);
    numerators = List.copyOf(numerators);
  }

  /** The numerator of an original class; 0 outside the cut. */
  public int numeratorOf(int item) {
    for (int k = 0; k < items.size(); k++) {
      if (items.get(k) == item) {
        return numerators.get(k);
      }
    }
    return 0;
  }

  @Override
  public long valueOf(Column column) {
    long value = 0;
    long state = 0;
    for (int k = 0; k < column.size(); k++) {
      int numerator = numeratorOf(column.item(k));
      if (numerator > 0) {
        state += (long) numerator * column.count(k);
      } else if (memory.isPresent() && !memory.get().get(column.item(k))) {
        value += state / denominator;
        state = 0;
      }
    }
    return value + state / denominator;
  }

  @Override
  public boolean monotone() {
    return memory.isEmpty();
  }
}
