package org.packwright.variants.openend;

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
public final class OpenEndGenerator implements Generator {
  private static final Parameter<Integer> ITEMS =
      Parameter.integer("items", 40, 1, 100_000, "The number of items.");
  private static final Parameter<Integer> CAPACITY =
      Parameter.integer("capacity", 100, 10, 100_000_000, "A bin's capacity.");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            OpenEndVariant.ID,
            "Sizes from a tenth to four fifths of a bin, with random priorities.")
        .with(ITEMS, CAPACITY);
  }

  @Override
  public Instance generate(Settings settings, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int capacity = settings.get(CAPACITY);
    int count = settings.get(ITEMS);
    List<Fields> items =
        Stream.generate(() ->
                Fields.of(
                    "size",
                    random.nextInt(capacity / 10, capacity / 5 * 4 + 1),
                    "priority",
                    random.nextInt(1, count + 1)))
            .limit(count)
            .toList();
    return new Instance(
        OpenEndVariant.ID + "-" + seed,
        Fields.of("problem", OpenEndVariant.ID, "capacity", capacity, "items", items));
  }
}
