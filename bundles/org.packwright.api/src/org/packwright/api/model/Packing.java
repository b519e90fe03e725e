package org.packwright.api.model;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Columns with the number of times each is used.
 *
 * @param bins positive counts by column, in a repeatable order
 */
public record Packing(Map<Column, Long> bins) {
  /** The packing without bins. */
  public static final Packing EMPTY = new Packing(Map.of());

  /** Copies the bins, without those that are not used. */
  public Packing {
    Map<Column, Long> copy = new LinkedHashMap<>(bins);
    copy.values().removeIf(count -> count == 0);
    if (copy.values().stream().anyMatch(count -> count < 0)) {
      throw new IllegalArgumentException("a packing cannot use a bin a negative number of times");
    }
    bins = Collections.unmodifiableMap(copy);
  }

  /** A packing that uses a column once for each mention. */
  public static Packing of(Collection<Column> columns) {
    Map<Column, Long> bins = new LinkedHashMap<>();
    columns.forEach(column -> bins.merge(column, 1L, Long::sum));
    return new Packing(bins);
  }

  /** The bins of both packings. */
  public Packing plus(Packing other) {
    Map<Column, Long> sum = new LinkedHashMap<>(bins);
    other.bins.forEach((column, count) -> sum.merge(column, count, Math::addExact));
    return new Packing(sum);
  }

  /** This packing with each column replaced. */
  public Packing map(UnaryOperator<Column> change) {
    Map<Column, Long> changed = new LinkedHashMap<>();
    bins.forEach((column, count) -> changed.merge(change.apply(column), count, Math::addExact));
    return new Packing(changed);
  }

  /** The number of bins. */
  public long binCount() {
    return bins.values().stream().reduce(0L, Math::addExact);
  }

  /** The packed copies of each of the problem's classes. */
  public long[] packed(int classCount) {
    long[] packed = new long[classCount];
    bins.forEach((column, count) -> {
      for (int k = 0; k < column.size(); k++) {
        packed[column.item(k)] =
            Math.addExact(
                packed[column.item(k)], Math.multiplyExact(count, (long) column.count(k)));
      }
    });
    return packed;
  }
}
