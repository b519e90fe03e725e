package org.packwright.variants.fragile;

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
public final class FragileGenerator implements Generator {
  private static final Parameter<Integer> ITEMS =
      Parameter.integer("items", 40, 1, 100_000, "The number of items.");
  private static final Parameter<Integer> WEIGHT =
      Parameter.integer("weight", 100, 10, 100_000_000, "The greatest weight.");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            FragileVariant.ID,
            "Weights up to a limit, with fragilities from one to five times that limit.")
        .with(ITEMS, WEIGHT);
  }

  @Override
  public Instance generate(Settings settings, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int most = settings.get(WEIGHT);
    List<Fields> items =
        Stream.generate(() ->
                Fields.of(
                    "size",
                    random.nextInt(1, most + 1),
                    "fragility",
                    random.nextInt(most, 5 * most + 1)))
            .limit(settings.get(ITEMS))
            .toList();
    return new Instance(
        FragileVariant.ID + "-" + seed, Fields.of("problem", FragileVariant.ID, "items", items));
  }
}
