package org.packwright.binpacking.generators;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Generator;

/** The generator {@code monaci}. */
@Component
public final class MonaciGenerator implements Generator {
  static final String PAPER =
      "Baldi, Crainic, Perboli and Tadei (2011), The generalized bin packing problem";
  static final Parameter<Integer> ITEMS = GeneratedOrders.items(100);
  static final Parameter<Integer> MIN =
      Parameter.integer(
          "min-size",
          1,
          1,
          100,
          "Sizes run from here to 100; the published sets use 1, 20 and 50.");
  static final Parameter<String> TYPES =
      Parameter.choice(
          "bin-types",
          "3",
          List.of("3", "5"),
          "Capacities 100, 120 and 150, or 60 and 80 as well; each costs its capacity.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "monaci",
              "Variable-sized bin packing after Monaci, with just enough stock of each type for the total size.")
          .citing("Monaci (2001), as described in " + PAPER)
          .with(ITEMS, MIN, TYPES);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Instance generate(Settings settings, long seed) {
    List<Integer> sizes = sizes(settings, GeneratedOrders.random(seed));
    List<Fields> items = sizes.stream().map(size -> Fields.of("size", size)).toList();
    return GeneratedOrders.instance("monaci-" + sizes.size(), seed, bins(settings, sizes), items);
  }

  static List<Integer> sizes(Settings settings, Random random) {
    int least = settings.get(MIN);
    return Stream.generate(() -> GeneratedOrders.between(random, least, 100))
        .limit(settings.get(ITEMS))
        .toList();
  }

  static List<Fields> bins(Settings settings, List<Integer> sizes) {
    long total = sizes.stream().mapToLong(Integer::longValue).sum();
    return Stream.of(60, 80, 100, 120, 150)
        .skip(settings.get(TYPES).equals("3") ? 2 : 0)
        .map(capacity ->
            Fields.of(
                "id",
                capacity.toString(),
                "capacity",
                capacity,
                "cost",
                capacity,
                "max",
                Math.ceilDiv(total, capacity.longValue())))
        .toList();
  }
}
