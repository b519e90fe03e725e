package org.packwright.binpacking.generators;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Generator;

/** The generator {@code triplet}. */
@Component
public final class TripletGenerator implements Generator {
  private static final Parameter<Integer> ITEMS = GeneratedOrders.items(60);
  private static final Parameter<Integer> CAPACITY =
      Parameter.integer("capacity", 1000, 100, 1_000_000_000, "The capacity of a bin.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "triplet",
              "Bin packing in which three items fill each bin of the optimum exactly, as in Falkenauer's class T.")
          .with(ITEMS, CAPACITY);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Instance generate(Settings settings, long seed) {
    int items = settings.get(ITEMS);
    if (items % 3 != 0) {
      throw new InputException(
          "triplets need a number of items that is a multiple of 3, not " + items);
    }
    int capacity = settings.get(CAPACITY);
    Random random = GeneratedOrders.random(seed);
    List<Integer> sizes = new ArrayList<>();
    while (sizes.size() < items) {
      int first =
          GeneratedOrders.between(
              random, (int) (capacity * 38L / 100), (int) (capacity * 49L / 100));
      int second = GeneratedOrders.between(random, capacity / 4, (capacity - first) / 2);
      sizes.addAll(List.of(first, second, capacity - first - second));
    }
    return GeneratedOrders.classic("triplet-" + items, seed, capacity, sizes);
  }
}
