package org.packwright.cartons.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The lengths that boxes in a row can add up to, in ascending order: the normal positions. With its
 * boxes pushed into a corner and its walls moved in, a carton has only such edges. Where they are
 * too many to list, every whole length counts as reachable.
 */
public final class NormalPositions {
  private static final int MOST_LISTED = 1 << 13;

  /** Starts with 0; empty if every length counts. */
  private final int[] sums;

  private final int limit;

  private NormalPositions(int[] sums, int limit) {
    this.sums = sums;
    this.limit = limit;
  }

  /** The floor edges of cartons with at most so many of each box. */
  public static NormalPositions onFloor(Order order, int[] counts) {
    return ofRows(order, counts, 0, 1);
  }

  /** The heights of cartons with at most so many of each box. */
  public static NormalPositions upwards(Order order, int[] counts) {
    if (order.stacking()) {
      return ofRows(order, counts, Dimensions.UP, Dimensions.UP);
    }
    return of(
        IntStream.range(0, counts.length)
            .filter(box -> counts[box] > 0)
            .map(box -> order.box(box).size().z()));
  }

  /** Just these lengths. */
  public static NormalPositions of(IntStream lengths) {
    int[] sums = IntStream.concat(IntStream.of(0), lengths).sorted().distinct().toArray();
    return new NormalPositions(sums, sums[sums.length - 1]);
  }

  private static NormalPositions ofRows(Order order, int[] counts, int axis, int otherAxis) {
    int limit = order.limits().longest();
    int[] sums = {0};
    for (int box = 0; box < counts.length; box++) {
      Dimensions size = order.box(box).size();
      int known = 0;
      for (int copy = 0; copy < counts[box] && sums.length > known; copy++) {
        known = sums.length;
        sums =
            union(union(sums, sums, size.along(axis), limit), sums, size.along(otherAxis), limit);
        if (sums.length > MOST_LISTED) {
          return new NormalPositions(new int[0], limit);
        }
      }
    }
    return new NormalPositions(sums, limit);
  }

  private static int[] union(int[] kept, int[] shifted, int shift, int limit) {
    int[] merged = new int[kept.length + shifted.length];
    int size = 0;
    for (int a = 0, b = 0; ; ) {
      int first = a < kept.length ? kept[a] : Integer.MAX_VALUE;
      int second = b < shifted.length ? shifted[b] + shift : Integer.MAX_VALUE;
      int next = Math.min(first, second);
      if (next > limit) {
        return Arrays.copyOf(merged, size);
      }
      merged[size++] = next;
      a += first == next ? 1 : 0;
      b += second == next ? 1 : 0;
    }
  }

  /** How many positive lengths are at most the given one. */
  public int countUpTo(long length) {
    int capped = Math.clamp(length, 0, limit);
    if (sums.length == 0) {
      return capped;
    }
    int found = Arrays.binarySearch(sums, capped);
    return found >= 0 ? found : -found - 2;
  }

  /** The number of positive lengths. */
  public int size() {
    return countUpTo(limit);
  }

  /** The length of a rank, from 1 to {@link #size}; rank 0 has length 0. */
  public int get(int rank) {
    return sums.length == 0 ? rank : sums[rank];
  }

  /** The longest reachable length that is at most the given one, or 0. */
  public int floor(long length) {
    return get(countUpTo(length));
  }

  /**
   * At most {@code most} of the lengths up to {@code top}, evenly spread by rank and with the
   * longest among them.
   *
   * @param shift from 0 to below 1; other shifts pick other lengths
   */
  public int[] spread(int top, int most, double shift) {
    int count = countUpTo(top);
    int picked = Math.min(count, most);
    return IntStream.rangeClosed(1, picked)
        .map(k -> get(k == picked ? count : (int) ((k + shift) * count / picked)))
        .distinct()
        .toArray();
  }
}
