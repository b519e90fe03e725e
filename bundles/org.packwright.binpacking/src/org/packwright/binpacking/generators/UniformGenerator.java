package org.packwright.binpacking.generators;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Generator;

/** The generator {@code uniform}. */
@Component
public final class UniformGenerator implements Generator {
  private static final int LARGEST = 2_000_000_000;
  private static final Parameter<Integer> ITEMS = GeneratedOrders.items(120);
  private static final Parameter<Integer> CAPACITY =
      Parameter.integer("capacity", 150, 1, LARGEST, "The capacity of a bin.");
  private static final Parameter<Integer> MIN =
      Parameter.integer("min-size", 20, 1, LARGEST, "The least size.");
  private static final Parameter<Integer> MAX =
      Parameter.integer("max-size", 100, 1, LARGEST, "The greatest size.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "uniform",
              "Bin packing with sizes drawn evenly from a range; the defaults are those of Falkenauer's class U.")
          .with(ITEMS, CAPACITY, MIN, MAX);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Instance generate(Settings settings, long seed) {
    int least = settings.get(MIN);
    int most = settings.get(MAX);
    int capacity = settings.get(CAPACITY);
    if (least > most || most > capacity) {
      throw new InputException(
          "min-size, max-size and capacity must not fall, but are %s, %s and %s"
              .formatted(least, most, capacity));
    }
    Random random = GeneratedOrders.random(seed);
    List<Integer> sizes =
        Stream.generate(() -> GeneratedOrders.between(random, least, most))
            .limit(settings.get(ITEMS))
            .toList();
    return GeneratedOrders.classic("uniform-" + sizes.size(), seed, capacity, sizes);
  }
}
