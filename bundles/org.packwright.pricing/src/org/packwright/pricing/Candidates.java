package org.packwright.pricing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The classes that a walk may use, in the order in which it tries them. */
record Candidates(int[] items, long[] weights, long[] values, int[] copies) {
  /**
   * The classes that fit one of some bin types with equal item values, heaviest first; those that
   * earn nothing only on request.
   */
  static Candidates of(NodeItems node, long[] valueOf, int[] types, boolean all) {
    int[] copies = new int[valueOf.length];
    int[] items = new int[node.byWeight.length];
    int count = 0;
    for (int item : node.byWeight) {
      for (int type : types) {
        copies[item] = Math.max(copies[item], node.mostCopies[type][item]);
      }
      if (copies[item] > 0 && (all || valueOf[item] > 0)) {
        items[count++] = item;
      }
    }
    Candidates candidates =
        new Candidates(
            Arrays.copyOf(items, count), new long[count], new long[count], new int[count]);
    for (int k = 0; k < count; k++) {
      candidates.weights[k] = node.weight[items[k]];
      candidates.values[k] = valueOf[items[k]];
      candidates.copies[k] = copies[items[k]];
    }
    return candidates;
  }

  int size() {
    return items.length;
  }

  /** The same classes by falling value per weight. */
  Candidates byDensity() {
    int[] order =
        IntStream.range(0, size())
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -density(k)))
            .mapToInt(Integer::intValue)
            .toArray();
    return new Candidates(
        IntStream.of(order).map(k -> items[k]).toArray(),
        IntStream.of(order).mapToLong(k -> weights[k]).toArray(),
        IntStream.of(order).mapToLong(k -> values[k]).toArray(),
        IntStream.of(order).map(k -> copies[k]).toArray());
  }

  double density(int k) {
    return values[k] <= 0 ? 0 : values[k] / (double) weights[k];
  }
}
