package org.packwright.api.model;

import java.util.List;
import java.util.OptionalInt;

/**
 * The copies of a class that end beyond all of some marks, when a bin is filled without gaps in the
 * order of the original classes. Counting the late copies, not the early ones, makes it monotone.
 *
 * @param item an original class
 * @param binType the only type whose bins count, if there is one
 * @param most the most copies of the class that a bin can hold
 * @since 1.1
 */
public record LateCopies(int item, OptionalInt binType, List<Mark> marks, long most)
    implements Term {
  /**
   * A level of one resource.
   *
   * @param sizes what a copy of each class up to and including the term's own takes of it
   */
  public record Mark(int resource, long level, List<Long> sizes) {
    /** Copies the sizes. */
    public Mark {
      sizes = List.copyOf(sizes);
    }

    /** How many of the copies end beyond the level, if earlier classes take {@code before}. */
    public long lateAmong(long copies, long before) {
      if (before > level) {
        return copies;
      }
      long size = sizes.getLast();
      return size == 0 ? 0 : Math.max(0, copies - (level - before) / size);
    }
  }

  /** Copies the marks. */
  public LateCopies {
    marks = List.copyOf(marks);
  }

  /** Whether bins of a type can count at all. */
  public boolean appliesTo(int type) {
    return binType.orElse(type) == type;
  }

  @Override
  public long valueOf(Column column) {
    int copies = appliesTo(column.binType()) ? column.countOf(item) : 0;
    long late = copies;
    for (int m = 0; m < marks.size() && late > 0; m++) {
      Mark mark = marks.get(m);
      long before = 0;
      for (int k = 0; column.item(k) < item; k++) {
        before += mark.sizes().get(column.item(k)) * column.count(k);
      }
      late = Math.min(late, mark.lateAmong(copies, before));
    }
    return late;
  }

  @Override
  public boolean monotone() {
    return true;
  }
}
