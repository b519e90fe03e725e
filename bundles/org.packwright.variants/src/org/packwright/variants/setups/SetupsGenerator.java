package org.packwright.variants.setups;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Generator;

/** Random instances. */
@Component
public final class SetupsGenerator implements Generator {
  private static final Parameter<Integer> ITEMS =
      Parameter.integer("items", 40, 1, 100_000, "The number of items.");
  private static final Parameter<Integer> CAPACITY =
      Parameter.integer("capacity", 200, 10, 100_000_000, "A bin's capacity.");
  private static final Parameter<Integer> CLASSES =
      Parameter.integer("classes", 5, 1, 10_000, "The number of classes.");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            SetupsVariant.ID,
            "Sizes up to a third of a bin, in classes with setups of up to a fifth of a bin and half its cost.")
        .with(ITEMS, CAPACITY, CLASSES);
  }

  @Override
  public Instance generate(Settings settings, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int capacity = settings.get(CAPACITY);
    List<Fields> classes =
        IntStream.rangeClosed(1, settings.get(CLASSES))
            .mapToObj(id ->
                Fields.of(
                    "id",
                    "c" + id,
                    "setupSize",
                    random.nextInt(1, capacity / 5 + 1),
                    "setupCost",
                    random.nextInt(1, 6)))
            .toList();
    List<Fields> items =
        Stream.generate(() ->
                Fields.of(
                    "size",
                    random.nextInt(1, capacity / 3 + 1),
                    "class",
                    "c" + random.nextInt(1, classes.size() + 1)))
            .limit(settings.get(ITEMS))
            .toList();
    return new Instance(
        SetupsVariant.ID + "-" + seed,
        Fields.of(
            "problem",
            SetupsVariant.ID,
            "capacity",
            capacity,
            "binCost",
            10,
            "classes",
            classes,
            "items",
            items));
  }
}
