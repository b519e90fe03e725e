package org.packwright.testkit;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Generator;
import org.packwright.api.variant.Variant;

/** Gets small instances out of any generator, by lowering its numbers for as long as that helps. */
record SmallInstances(Generator generator, List<Variant> variants, long seed) {
  private static final int FEW_COPIES = 9;
  private static final int MOST_COPIES = 400;
  private static final int SHAPES = 5;
  private static final List<Integer> SMALL_VALUES = List.of(7, 5, 4, 3, 2);

  /** The first has the default switches and choices, and the others take turns with random ones. */
  List<Sample> take(int count) {
    List<Settings> shapes =
        IntStream.range(0, Math.min(count, SHAPES))
            .mapToObj(this::shape)
            .distinct()
            .map(this::lowered)
            .toList();
    return IntStream.range(0, count)
        .mapToObj(k -> attempt(shapes.get(k % shapes.size()), seed + k))
        .flatMap(Optional::stream)
        .filter(sample -> sample.copies() <= MOST_COPIES)
        .toList();
  }

  private Settings shape(int index) {
    RandomGenerator random = new SplittableRandom(seed + index);
    Settings settings = Settings.DEFAULTS;
    for (Parameter<?> parameter : generator.descriptor().parameters()) {
      if (index > 0 && !(parameter.fallback() instanceof Number)) {
        settings =
            settings.with(
                parameter.name(),
                parameter.range().get(random.nextInt(parameter.range().size())).toString());
      }
    }
    return settings;
  }

  private Settings lowered(Settings settings) {
    Settings small = settings;
    for (int value : SMALL_VALUES) {
      for (Parameter<?> parameter : generator.descriptor().parameters()) {
        if (parameter.range().getFirst() instanceof Number least
            && parameter.fallback() instanceof Number usual
            && usual.doubleValue() > value) {
          Optional<Sample> sample = attempt(small, seed);
          if (sample.filter(SmallInstances::isSmall).isPresent()) {
            return small;
          }
          Settings smaller =
              small.with(
                  parameter.name(), least.doubleValue() > value ? least.toString() : "" + value);
          small = copies(attempt(smaller, seed)) < copies(sample) ? smaller : small;
        }
      }
    }
    return small;
  }

  /** Bin types and layouts multiply the packings, and no lowering removes the layouts. */
  private static boolean isSmall(Sample sample) {
    return sample.copies() <= FEW_COPIES
        && (Oracle.needsLayouts(sample.problem()) || !sample.isOutOfReach());
  }

  private static long copies(Optional<Sample> sample) {
    return sample.map(Sample::copies).filter(copies -> copies > 0).orElse(Long.MAX_VALUE);
  }

  private Optional<Sample> attempt(Settings settings, long own) {
    try {
      return Sample.of(generator.generate(settings, own), variants);
    } catch (InputException unsuitableSettings) {
      return Optional.empty();
    }
  }
}
