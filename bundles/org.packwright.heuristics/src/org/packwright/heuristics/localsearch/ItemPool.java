package org.packwright.heuristics.localsearch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Unpacked items, with every single one and every pair listed by size. */
final class ItemPool {
  /** Stands for a missing item of a pick. */
  static final int NONE = -1;

  private static final int SPLIT_STEPS = 500;

  /** Up to two items, with their total size. */
  record Pick(int first, int second, long size) {}

  private final long[] sizes;
  private final int[] items;
  private final List<Pick> picks = new ArrayList<>();
  private int stepsLeft;

  /** Takes the sizes of all items, which are numbered from the largest, and those in the pool. */
  ItemPool(long[] sizes, int[] items) {
    this.sizes = sizes;
    this.items = items;
    Arrays.sort(items);
    for (int a = items.length - 1; a >= 0; a--) {
      picks.add(new Pick(items[a], NONE, sizes[items[a]]));
      for (int b = items.length - 1; b > a; b--) {
        picks.add(new Pick(items[a], items[b], sizes[items[a]] + sizes[items[b]]));
      }
    }
    picks.sort((one, other) -> Long.compare(one.size(), other.size()));
  }

  /** The picks by rising size. */
  List<Pick> picks() {
    return picks;
  }

  /** The index of the largest pick that fits some room; -1 if none does. */
  int largestWithin(long room) {
    int low = 0;
    int high = picks.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (picks.get(middle).size() <= room) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }

  ItemPool exchanging(Pick out, Pick in) {
    return new ItemPool(sizes, exchanging(items, out, in));
  }

  /** Some items without one pick and with another. */
  static int[] exchanging(int[] items, Pick out, Pick in) {
    int[] kept = Arrays.copyOf(items, items.length + 2);
    kept[items.length] = in.first();
    kept[items.length + 1] = in.second();
    int length = 0;
    for (int item : kept) {
      if (item != NONE && item != out.first() && item != out.second()) {
        kept[length++] = item;
      }
    }
    return Arrays.copyOf(kept, length);
  }

  /** Two bins that hold the pool, if a short search finds them; otherwise none. */
  List<int[]> inTwoBins(long capacity) {
    BitSet first = new BitSet();
    stepsLeft = SPLIT_STEPS;
    if (load(sizes, items) - capacity > capacity || !split(0, capacity, capacity, first)) {
      return List.of();
    }
    return List.of(
        IntStream.of(items).filter(first::get).toArray(),
        IntStream.of(items).filter(item -> !first.get(item)).toArray());
  }

  private boolean split(int next, long roomOfFirst, long roomOfSecond, BitSet first) {
    if (roomOfFirst < 0 || roomOfSecond < 0 || stepsLeft-- <= 0) {
      return false;
    }
    if (next == items.length) {
      return true;
    }
    long size = sizes[items[next]];
    first.set(items[next]);
    if (split(next + 1, roomOfFirst - size, roomOfSecond, first)) {
      return true;
    }
    first.clear(items[next]);
    return roomOfFirst != roomOfSecond && split(next + 1, roomOfFirst, roomOfSecond - size, first);
  }

  static long load(long[] sizes, int[] items) {
    long load = 0;
    for (int item : items) {
      load += sizes[item];
    }
    return load;
  }
}
