package org.packwright.variants.covering;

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
public final class CoveringGenerator implements Generator {
  private static final Parameter<Integer> ITEMS =
      Parameter.integer("items", 40, 1, 100_000, "The number of items.");
  private static final Parameter<Integer> THRESHOLD =
      Parameter.integer("threshold", 100, 10, 100_000_000, "What a bin must hold.");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            CoveringVariant.ID, "Sizes from a tenth of the threshold to just below it.")
        .with(ITEMS, THRESHOLD);
  }

  @Override
  public Instance generate(Settings settings, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int threshold = settings.get(THRESHOLD);
    List<Fields> items =
        Stream.generate(() -> Fields.of("size", random.nextInt(threshold / 10, threshold)))
            .limit(settings.get(ITEMS))
            .toList();
    return new Instance(
        CoveringVariant.ID + "-" + seed,
        Fields.of("problem", CoveringVariant.ID, "threshold", threshold, "items", items));
  }
}
