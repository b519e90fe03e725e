package org.packwright.binpacking.generators;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Generator;

/** The generator {@code caprara-toth}. */
@Component
public final class CapraraTothGenerator implements Generator {
  private static final Parameter<Integer> ITEMS = GeneratedOrders.items(50);
  private static final Parameter<Integer> CLASS =
      Parameter.integer(
          "class",
          1,
          1,
          10,
          "1 to 6: independent sizes from various ranges. 7 and 8: positively and negatively correlated sizes. 9: class 1 with almost no slack. 10: triplets.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of("caprara-toth", "Two-dimensional vector packing in ten classes.")
          .citing(
              "Caprara and Toth (2001), Lower bounds and algorithms for the 2-dimensional vector packing problem")
          .with(CLASS, ITEMS);

  private record Range(int capacity, int least, int most) {}

  private static final List<Range> RANGES =
      List.of(
          new Range(1000, 100, 400),
          new Range(1000, 1, 1000),
          new Range(1000, 200, 800),
          new Range(1000, 50, 200),
          new Range(1000, 25, 100),
          new Range(150, 20, 100),
          new Range(150, 20, 100),
          new Range(150, 20, 100),
          new Range(1000, 100, 400),
          new Range(100, 25, 50));

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Instance generate(Settings settings, long seed) {
    int family = settings.get(CLASS);
    int count = settings.get(ITEMS);
    if (family == 10 && count % 3 != 0) {
      throw new InputException(
          "class 10 needs a number of items that is a multiple of 3, not " + count);
    }
    Range range = RANGES.get(family - 1);
    Random random = GeneratedOrders.random(seed);
    List<List<Integer>> sizes = new ArrayList<>();
    while (sizes.size() < count) {
      sizes.add(
          family == 10 && sizes.size() % 3 == 2 ? rest(range, sizes) : draw(family, range, random));
    }
    Collections.shuffle(sizes, random);
    List<Long> capacity =
        family == 9 && count > 0
            ? tightened(range, sizes)
            : Collections.nCopies(2, (long) range.capacity());
    return GeneratedOrders.instance(
        "caprara-toth-class-" + family + "-" + count,
        seed,
        List.of(Fields.of("capacity", capacity)),
        sizes.stream().map(size -> Fields.of("size", size)).toList());
  }

  private static List<Integer> draw(int family, Range range, Random random) {
    int first = GeneratedOrders.between(random, range.least(), range.most());
    int second =
        switch (family) {
          case 7 -> GeneratedOrders.between(random, first - 10, first + 10);
          case 8 -> GeneratedOrders.between(random, 110 - first, 130 - first);
          default -> GeneratedOrders.between(random, range.least(), range.most());
        };
    return List.of(first, second);
  }

  /** The item that fills a bin with the last two. */
  private static List<Integer> rest(Range range, List<List<Integer>> sizes) {
    return Stream.of(0, 1)
        .map(d -> range.capacity() - sizes.getLast().get(d) - sizes.get(sizes.size() - 2).get(d))
        .toList();
  }

  /** Capacities with which the fewest bins by volume are just enough in both dimensions. */
  private static List<Long> tightened(Range range, List<List<Integer>> sizes) {
    List<Long> totals =
        Stream.of(0, 1).map(d -> sizes.stream().mapToLong(size -> size.get(d)).sum()).toList();
    long bins = Math.ceilDiv(Collections.max(totals), range.capacity());
    return totals.stream().map(total -> total / bins + 1).toList();
  }
}
