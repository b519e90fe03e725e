package org.packwright.api.model;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One filled bin: a bin type, item counts and perhaps a layout. Entries are sorted by item class
 * and have positive counts.
 */
public final class Column {
  private final int binType;
  private final int[] items;
  private final int[] counts;
  private final @Nullable Layout layout;
  private final int hash;

  private Column(int binType, int[] items, int[] counts, @Nullable Layout layout) {
    this.binType = binType;
    this.items = items;
    this.counts = counts;
    this.layout = layout;
    int mixed = binType;
    for (int k = 0; k < items.length; k++) {
      mixed = (mixed * 0x01000193 + items[k]) * 0x9E3779B1 + counts[k];
    }
    this.hash = mixed + Objects.hashCode(layout);
  }

  /** A bin with one copy for each mention of a class, in any order. */
  public static Column of(int binType, int... copies) {
    int[] ones = new int[copies.length];
    Arrays.fill(ones, 1);
    return ofEntries(binType, copies, ones, copies.length);
  }

  /** A bin from one count for every item class. */
  public static Column ofCounts(int binType, int[] countByItem) {
    int[] items =
        IntStream.range(0, countByItem.length).filter(item -> countByItem[item] != 0).toArray();
    return ofEntries(
        binType, items, IntStream.of(items).map(item -> countByItem[item]).toArray(), items.length);
  }

  /**
   * A bin from the first {@code length} pairs of class and count, in any order; counts of one class
   * add up.
   */
  public static Column ofEntries(int binType, int[] items, int[] counts, int length) {
    long[] entries = new long[length];
    for (int k = 0; k < length; k++) {
      if (items[k] < 0 || counts[k] < 0) {
        throw new IllegalArgumentException(
            "a column cannot hold " + counts[k] + " of class " + items[k]);
      }
      entries[k] = (long) items[k] << 32 | counts[k];
    }
    Arrays.sort(entries);
    int[] sortedItems = new int[length];
    int[] sortedCounts = new int[length];
    int size = 0;
    for (long entry : entries) {
      int item = (int) (entry >>> 32);
      if (size > 0 && sortedItems[size - 1] == item) {
        sortedCounts[size - 1] = Math.addExact(sortedCounts[size - 1], (int) entry);
      } else if ((int) entry > 0) {
        sortedItems[size] = item;
        sortedCounts[size++] = (int) entry;
      }
    }
    return size == length
        ? new Column(binType, sortedItems, sortedCounts, null)
        : new Column(
            binType, Arrays.copyOf(sortedItems, size), Arrays.copyOf(sortedCounts, size), null);
  }

  /** The index of the bin type. */
  public int binType() {
    return binType;
  }

  /** The number of entries, that is, of distinct item classes. */
  public int size() {
    return items.length;
  }

  /** The item class of an entry. */
  public int item(int entry) {
    return items[entry];
  }

  /** The count of an entry. */
  public int count(int entry) {
    return counts[entry];
  }

  /** How many copies of a class the bin holds. */
  public int countOf(int item) {
    int entry = Arrays.binarySearch(items, item);
    return entry < 0 ? 0 : counts[entry];
  }

  /** The layout, if the variant uses any. */
  public Optional<Layout> layout() {
    return Optional.ofNullable(layout);
  }

  /** This column with a layout. */
  public Column withLayout(Layout newLayout) {
    return new Column(binType, items, counts, newLayout);
  }

  /** The same contents in another type of bin. */
  public Column withBinType(int newType) {
    return new Column(newType, items, counts, layout);
  }

  /**
   * This column with another count of one class. A layout follows when the count falls, and is
   * dropped when it rises.
   */
  public Column withCount(int item, int count) {
    int before = countOf(item);
    if (count == before) {
      return this;
    }
    int[] newItems = Arrays.copyOf(items, items.length + 1);
    int[] newCounts = Arrays.copyOf(counts, counts.length + 1);
    if (before > 0) {
      newCounts[Arrays.binarySearch(items, item)] = 0;
    }
    newItems[items.length] = item;
    newCounts[items.length] = count;
    Column changed = ofEntries(binType, newItems, newCounts, newItems.length);
    return layout == null || count > before
        ? changed
        : changed.withLayout(layout.trimmedTo(changed));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Column that
        && hash == that.hash
        && binType == that.binType
        && Arrays.equals(items, that.items)
        && Arrays.equals(counts, that.counts)
        && Objects.equals(layout, that.layout);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return IntStream.range(0, size())
        .mapToObj(k -> counts[k] + " of #" + items[k])
        .collect(Collectors.joining(", ", "bin type " + binType + " [", "]"));
  }
}
