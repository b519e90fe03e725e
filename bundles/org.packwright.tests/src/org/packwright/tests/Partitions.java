package org.packwright.tests;

import java.util.BitSet;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The oracle for problems whose value is a sum over the bins. */
public final class Partitions {
  private Partitions() {}

  /** The least total over all partitions of some elements, given the cost of each allowed part. */
  public static OptionalLong cheapest(int elements, Function<IntStream, OptionalLong> costOf) {
    long none = Long.MAX_VALUE / 4;
    long[] parts = new long[1 << elements];
    long[] best = new long[parts.length];
    for (int set = 1; set < parts.length; set++) {
      parts[set] = costOf.apply(BitSet.valueOf(new long[] {set}).stream()).orElse(none);
      best[set] = none;
      for (int part = set; part > 0; part = (part - 1) & set) {
        if (parts[part] != none && best[set ^ part] != none) {
          best[set] = Math.min(best[set], parts[part] + best[set ^ part]);
        }
      }
    }
    return best[best.length - 1] == none
        ? OptionalLong.empty()
        : OptionalLong.of(best[best.length - 1]);
  }
}
