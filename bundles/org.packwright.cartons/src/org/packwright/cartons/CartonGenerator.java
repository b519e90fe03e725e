package org.packwright.cartons;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Generator;

/** Random orders of shoe boxes, under a parcel carrier's limits. */
@Component
public final class CartonGenerator implements Generator {
  private static final Parameter<Integer> BOXES =
      Parameter.integer("boxes", 200, 1, 1_000_000, "The boxes in the order.");
  private static final Parameter<Integer> SIZES =
      Parameter.integer("sizes", 4, 1, 2000, "The different box sizes, at most as many as boxes.");
  private static final Parameter<Boolean> STACKING =
      Parameter.flag("stacking", false, "Whether boxes may stand on each other.");
  private static final Parameter<String> OBJECTIVE =
      Parameter.choice(
          "objective", "volume", List.of("volume", "area"), "What the second stage minimises.");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "cartons",
            "An order of shoe boxes in steps of half a centimetre, for cartons of at most 80 × 60 × 60 cm.")
        .with(BOXES, SIZES, STACKING, OBJECTIVE);
  }

  @Override
  public Instance generate(Settings settings, long seed) {
    // Unlike other generators, this one has its algorithm fixed by the Java specification.
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int boxes = settings.get(BOXES);
    int[] counts = new int[Math.min(boxes, settings.get(SIZES))];
    for (int box = 0; box < boxes; box++) {
      counts[
          box < counts.length
              ? box
              : Math.min(random.nextInt(counts.length), random.nextInt(2 * counts.length))]++;
    }
    Set<Measures> sizes = new LinkedHashSet<>();
    while (sizes.size() < counts.length) {
      int length = 24 + random.nextInt(41);
      sizes.add(
          new Measures(
              halves(length),
              halves(16 + random.nextInt(9)),
              halves(length + 12 + random.nextInt(15))));
    }
    List<Fields> rows = new ArrayList<>();
    for (Measures size : sizes) {
      rows.add(
          Fields.of(
              "id",
              "B" + (rows.size() + 1),
              "length",
              size.length(),
              "width",
              size.width(),
              "height",
              size.height(),
              "count",
              counts[rows.size()]));
    }
    return new Instance(
        "cartons-" + boxes + "-" + seed,
        Fields.of(
            "problem",
            "cartons",
            "limits",
            Fields.of("length", 80, "width", 60, "height", 60, "girthPlusLength", 300),
            "stacking",
            settings.get(STACKING),
            "secondObjective",
            settings.get(OBJECTIVE),
            "boxes",
            rows));
  }

  private static BigDecimal halves(int count) {
    return Measures.plain(BigDecimal.valueOf(5L * count, 1));
  }
}
