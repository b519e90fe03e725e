package org.packwright.heuristics.constructive;

import org.jspecify.annotations.Nullable;
import org.packwright.api.model.Column;

/** What a bin holds, as a chain that bins with a common past share. */
record BinContents(ItemLot lot, int copies, @Nullable BinContents before) {
  static Column column(int type, @Nullable BinContents contents) {
    int length = 0;
    for (BinContents link = contents; link != null; link = link.before) {
      length++;
    }
    int[] items = new int[length];
    int[] counts = new int[length];
    int k = 0;
    for (BinContents link = contents; link != null; link = link.before) {
      items[k] = link.lot.item();
      counts[k++] = link.copies;
    }
    return Column.ofEntries(type, items, counts, length);
  }

  /** Whether the contents are worth a cost, as required ones always are. */
  static boolean pay(@Nullable BinContents contents, long cost) {
    long profit = 0;
    for (BinContents link = contents; link != null; link = link.before) {
      if (link.lot.required()) {
        return true;
      }
      profit += link.lot.profit() * link.copies;
    }
    return profit > cost;
  }
}
