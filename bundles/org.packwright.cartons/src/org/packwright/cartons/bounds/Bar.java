package org.packwright.cartons.bounds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A row of boxes along an edge: how many of each extent, and what they are worth. */
record Bar(int[] counts, double worth) {
  private static final int MOST_CELLS = 4096;

  /** A bounded knapsack. On a long edge the extents are rounded down, which only adds rows. */
  static Bar best(int edge, int[] extents, int[] copies, double[] prices) {
    int unit = Math.ceilDiv(edge, MOST_CELLS);
    record Bundle(int extent, int count, int cells, BitSet taken) {}
    List<Bundle> bundles = new ArrayList<>();
    double[] best = new double[edge / unit + 1];
    for (int k = 0; k < extents.length; k++) {
      for (int left = copies[k], count = 1;
          left > 0 && prices[k] > 0;
          left -= count, count = Math.min(2 * count, left)) {
        Bundle bundle = new Bundle(k, count, count * extents[k] / unit, new BitSet(best.length));
        for (int cell = best.length - 1; cell >= bundle.cells; cell--) {
          double worth = best[cell - bundle.cells] + count * prices[k];
          if (worth > best[cell]) {
            best[cell] = worth;
            bundle.taken.set(cell);
          }
        }
        bundles.add(bundle);
      }
    }
    int[] counts = new int[extents.length];
    int cell = best.length - 1;
    for (Bundle bundle : bundles.reversed()) {
      if (bundle.taken.get(cell)) {
        counts[bundle.extent] += bundle.count;
        cell -= bundle.cells;
      }
    }
    return new Bar(counts, best[best.length - 1]);
  }
}
