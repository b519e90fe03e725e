package org.packwright.api.model;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/**
 * 1 for a bin that holds at least given counts of some classes, 0 for any other.
 *
 * @param binType the only type whose bins count, if there is one
 * @param bounds on distinct original classes, ascending
 * @since 1.1
 */
public record ComponentBounds(OptionalInt binType, List<AtLeast> bounds) implements Term {
  /** The bin holds {@code count} or more copies of a class; {@code count} is positive. */
  public record AtLeast(int item, int count) {}

  /** Sorts the bounds, so that equal sets are equal terms. */
  public ComponentBounds {
    bounds = bounds.stream().sorted(Comparator.comparingInt(AtLeast::item)).toList();
  }

  /** Whether bins of a type can count at all. */
  public boolean appliesTo(int type) {
    return binType.orElse(type) == type;
  }

  @Override
  public long valueOf(Column column) {
    for (AtLeast bound : bounds) {
      if (column.countOf(bound.item()) < bound.count()) {
        return 0;
      }
    }
    return appliesTo(column.binType()) ? 1 : 0;
  }

  @Override
  public long most() {
    return 1;
  }

  @Override
  public boolean monotone() {
    return true;
  }
}
