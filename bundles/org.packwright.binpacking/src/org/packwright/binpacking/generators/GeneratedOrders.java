package org.packwright.binpacking.generators;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.packwright.api.component.Parameter;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;

/** What the generators share. They draw from {@link Random}, whose sequence never changes. */
final class GeneratedOrders {
  private static final int MOST_ITEMS = 1_000_000;

  private GeneratedOrders() {}

  static Parameter<Integer> items(int fallback) {
    return Parameter.integer("items", fallback, 0, MOST_ITEMS, "The number of items.");
  }

  /** Scrambles the seed, as neighbouring seeds would begin alike. */
  static Random random(long seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }

  /** A whole number from {@code least} to {@code most}. */
  static int between(Random random, int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  static Instance instance(String name, long seed, List<Fields> bins, List<Fields> items) {
    String full = name + "-seed-" + seed;
    return new Instance(
        full,
        Fields.of(
            "format",
            Instance.FORMAT,
            "problem",
            "bin-packing",
            "name",
            full,
            "bins",
            bins,
            "items",
            items));
  }

  /** One bin type, and a row for each size, largest first. */
  static Instance classic(String name, long seed, int capacity, List<Integer> sizes) {
    Map<Integer, Long> counts = new TreeMap<>(Comparator.reverseOrder());
    sizes.forEach(size -> counts.merge(size, 1L, Long::sum));
    List<Fields> items =
        counts.entrySet().stream()
            .map(row -> Fields.of("size", row.getKey(), "count", row.getValue()))
            .toList();
    return instance(name, seed, List.of(Fields.of("capacity", capacity)), items);
  }
}
