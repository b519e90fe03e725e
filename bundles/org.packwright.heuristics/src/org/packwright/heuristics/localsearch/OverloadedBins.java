package org.packwright.heuristics.localsearch;

import java.util.Arrays;

/** An assignment of copies to equal bins, which may be overfull. Loads are exact. */
final class OverloadedBins {
  final long[] capacity;

  /** What each copy takes of each resource. */
  final long[][] sizes;

  private final long[][] loads;
  private final int[][] contents;
  private final int[] counts;

  OverloadedBins(int bins, long[] capacity, long[][] sizes) {
    this.capacity = capacity;
    this.sizes = sizes;
    loads = new long[bins][capacity.length];
    contents = new int[bins][4];
    counts = new int[bins];
  }

  int size() {
    return counts.length;
  }

  int countIn(int bin) {
    return counts[bin];
  }

  int copyIn(int bin, int place) {
    return contents[bin][place];
  }

  /** By how much a bin is overfull in a resource; negative where it has room. */
  long excess(int bin, int resource) {
    return loads[bin][resource] - capacity[resource];
  }

  void add(int bin, int copy) {
    if (counts[bin] == contents[bin].length) {
      contents[bin] = Arrays.copyOf(contents[bin], 2 * counts[bin]);
    }
    contents[bin][counts[bin]++] = copy;
    for (int d = 0; d < capacity.length; d++) {
      loads[bin][d] += sizes[copy][d];
    }
  }

  /** Adds a copy to the bin where it adds the least overload. */
  void addWhereItHurtsLeast(int copy) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int bin = 0; bin < size(); bin++) {
      double added = 0;
      for (int d = 0; d < capacity.length; d++) {
        long size = sizes[copy][d];
        added += (double) Math.clamp(excess(bin, d) + size, 0, size) / Math.max(1, capacity[d]);
      }
      if (added < least) {
        least = added;
        best = bin;
      }
    }
    add(best, copy);
  }

  void move(int copy, int from, int to) {
    int place = 0;
    while (contents[from][place] != copy) {
      place++;
    }
    contents[from][place] = contents[from][--counts[from]];
    for (int d = 0; d < capacity.length; d++) {
      loads[from][d] -= sizes[copy][d];
    }
    add(to, copy);
  }
}
