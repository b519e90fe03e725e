package example.conflicts;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Generator;

/** Random sizes with a random graph. The conformance kit checks the variant on these. */
@Component
public final class ConflictGenerator implements Generator {
  private static final int CAPACITY = 150;
  private static final Parameter<Integer> ITEMS =
      Parameter.integer("items", 60, 1, 2000, "The number of items.");
  private static final Parameter<Double> DENSITY =
      Parameter.number("density", 0.3, 0, 1, "The chance that two items conflict.");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "random-conflicts", "Sizes from 20 to 100 for bins of 150, with random conflicts.")
        .with(ITEMS, DENSITY);
  }

  @Override
  public Instance generate(Settings settings, long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int count = settings.get(ITEMS);
    double density = settings.get(DENSITY);
    List<Fields> items = new ArrayList<>();
    for (int id = 1; id <= count; id++) {
      List<String> rivals =
          IntStream.range(1, id)
              .filter(_ -> random.nextDouble() < density)
              .mapToObj(String::valueOf)
              .toList();
      items.add(
          Fields.of(
              "id", String.valueOf(id), "size", 20 + random.nextInt(81), "conflicts", rivals));
    }
    return new Instance(
        "random-conflicts-" + seed,
        Fields.of("problem", ConflictVariant.ID, "capacity", CAPACITY, "items", items));
  }
}
