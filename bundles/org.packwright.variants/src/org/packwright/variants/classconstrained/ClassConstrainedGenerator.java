package org.packwright.variants.classconstrained;

import java.util.List;
import java.util.SplittableRandom;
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
public final class ClassConstrainedGenerator implements Generator {
  private static final Parameter<Integer> ITEMS =
      Parameter.integer("items", 40, 1, 100_000, "The number of items.");
  private static final Parameter<Integer> CAPACITY =
      Parameter.integer("capacity", 100, 10, 100_000_000, "A bin's capacity.");
  private static final Parameter<Integer> CLASSES =
      Parameter.integer("classes", 8, 1, 10_000, "The number of classes.");
  private static final Parameter<Integer> MAX_CLASSES =
      Parameter.integer("max-classes", 2, 1, 10_000, "The most classes in a bin.");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(ClassConstrainedVariant.ID, "Sizes up to half a bin, in random classes.")
        .with(ITEMS, CAPACITY, CLASSES, MAX_CLASSES);
  }

  @Override
  public Instance generate(Settings settings, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int capacity = settings.get(CAPACITY);
    int classes = settings.get(CLASSES);
    List<Fields> items =
        Stream.generate(() ->
                Fields.of(
                    "size",
                    random.nextInt(1, capacity / 2 + 1),
                    "class",
                    "c" + random.nextInt(1, classes + 1)))
            .limit(settings.get(ITEMS))
            .toList();
    return new Instance(
        ClassConstrainedVariant.ID + "-" + seed,
        Fields.of(
            "problem",
            ClassConstrainedVariant.ID,
            "capacity",
            capacity,
            "maxClasses",
            settings.get(MAX_CLASSES),
            "items",
            items));
  }
}
