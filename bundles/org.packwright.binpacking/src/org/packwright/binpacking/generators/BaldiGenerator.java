package org.packwright.binpacking.generators;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Generator;

/** The generator {@code baldi}. */
@Component
public final class BaldiGenerator implements Generator {
  private static final Parameter<Integer> CLASS =
      Parameter.integer(
          "class",
          1,
          0,
          3,
          "0: all items required. 1 and 2: all optional, with profits from half the size to 3 or 4 times the size. 3: the profits of 1 or 2, and some items required.");
  private static final Parameter<Double> REQUIRED =
      Parameter.number(
          "required", 0.5, 0, 1, "In class 3, the share of the items that are required.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "baldi",
              "Generalized bin packing: Monaci's instances with optional items and profits.")
          .citing(MonaciGenerator.PAPER)
          .with(CLASS, MonaciGenerator.ITEMS, MonaciGenerator.MIN, MonaciGenerator.TYPES, REQUIRED);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Instance generate(Settings settings, long seed) {
    int family = settings.get(CLASS);
    Random random = GeneratedOrders.random(seed);
    List<Integer> sizes = MonaciGenerator.sizes(settings, random);
    double mostRatio = family == 2 || (family == 3 && random.nextBoolean()) ? 4 : 3;
    long required =
        family == 0
            ? sizes.size()
            : family == 3 ? Math.round(settings.get(REQUIRED) * sizes.size()) : 0;
    List<Fields> items = new ArrayList<>();
    for (int size : sizes) {
      long profit = (long) Math.ceil(size * (0.5 + (mostRatio - 0.5) * random.nextDouble()));
      items.add(
          items.size() < required
              ? Fields.of("size", size)
              : Fields.of("size", size, "optional", true, "profit", profit));
    }
    return GeneratedOrders.instance(
        "baldi-class-" + family + "-" + sizes.size(),
        seed,
        MonaciGenerator.bins(settings, sizes),
        items);
  }
}
