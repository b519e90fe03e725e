package org.packwright.testkit;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.packwright.api.model.BinType;
import org.packwright.api.model.ItemClass;

/** Draws small problems: a third classic, the others with a few extensions each. */
final class Sketches {
  private final RandomGenerator random;
  private final boolean classic;
  private final int dimensions;
  private final int types;
  private final boolean optional;
  private final Set<Sketch.Feature> features = EnumSet.noneOf(Sketch.Feature.class);

  private Sketches(RandomGenerator shape, RandomGenerator random) {
    this.random = random;
    classic = shape.nextInt(3) == 0;
    dimensions = sometimes(shape, 3) ? shape.nextInt(2, 4) : 1;
    types = sometimes(shape, 2) ? shape.nextInt(2, 4) : 1;
    optional = sometimes(shape, 3);
    Stream.of(Sketch.Feature.values()).filter(_ -> sometimes(shape, 9)).forEach(features::add);
  }

  /**
   * A problem with at most so many copies, and fewer where choices multiply its packings.
   *
   * @param shape decides the extensions, and {@code seed} the numbers
   */
  static Sketch draw(long shape, long seed, int mostCopies) {
    Sketches sketches = new Sketches(new SplittableRandom(shape), new SplittableRandom(seed));
    return Stream.generate(() -> sketches.next(mostCopies))
        .filter(Sketch::isSensible)
        .findFirst()
        .orElseThrow();
  }

  private boolean sometimes(RandomGenerator dice, int oneIn) {
    return !classic && dice.nextInt(oneIn) == 0;
  }

  private Sketch next(int mostCopies) {
    long[] capacity = random.longs(dimensions, 12, 61).toArray();
    long unitCost = types > 1 || optional ? random.nextInt(2, 21) : 1;
    int most = mostCopies - (types - 1) - (optional ? 1 : 0);
    int copies = random.nextInt(6) == 0 ? random.nextInt(1, 4) : most - random.nextInt(3);
    Sketch sketch =
        new Sketch(
            items(copies, capacity, optional ? unitCost : 0),
            bins(capacity, unitCost),
            features,
            random.nextLong());
    // Numbers beyond 32 bits, with no common divisor, find overflows and oversized tables.
    return random.nextInt(12) > 0
        ? sketch
        : sketch.resized(numbers ->
            LongStream.of(numbers)
                .map(n -> n * 100_000_000 + (n == 0 ? 0 : random.nextInt(3)))
                .toArray());
  }

  /** Sizes around a third of the bin make LP solutions fractional. */
  private List<ItemClass> items(int copies, long[] capacity, long penalty) {
    int mostOfAClass = random.nextBoolean() ? 1 : 4;
    boolean anySize = random.nextInt(4) == 0;
    List<ItemClass> items = new ArrayList<>();
    for (int left = copies; left > 0; ) {
      int count = Math.min(left, 1 + random.nextInt(mostOfAClass));
      long[] size =
          LongStream.of(capacity)
              .map(room ->
                  anySize
                      ? random.nextLong(capacity.length > 1 ? 0 : 1, room + 1)
                      : random.nextLong(room / 6, room * 5 / 9 + 1))
              .toArray();
      List<ItemClass.Tier> tiers = new ArrayList<>();
      int required = count;
      while (penalty > 0 && required > 0 && random.nextBoolean()) {
        int optional = 1 + random.nextInt(required);
        tiers.add(
            new ItemClass.Tier(
                optional,
                Math.max(
                    1, Math.round(random.nextDouble(0.7, 2) * penalty * size[0] / capacity[0]))));
        required -= optional;
      }
      items.add(new ItemClass(Character.toString('a' + items.size()), size, required, tiers));
      left -= count;
    }
    return items;
  }

  private List<Sketch.Offer> bins(long[] capacity, long unitCost) {
    List<Sketch.Offer> bins = new ArrayList<>();
    for (int type = 0; type < types; type++) {
      double share = type == 0 ? 1 : random.nextDouble(0.4, 1.4);
      long[] room =
          LongStream.of(capacity)
              .map(full -> Math.round(full * share) + random.nextInt(2))
              .toArray();
      long least = sometimes(random, 6) ? random.nextInt(1, 3) : 0;
      long most = sometimes(random, 4) ? least + random.nextInt(1, 4) : BinType.UNLIMITED;
      long cost = Math.max(1, Math.round(unitCost * share)) + (type == 0 ? 0 : random.nextInt(2));
      bins.add(
          new Sketch.Offer(
              BinType.of(Character.toString('A' + type), room).limited(least, most), cost));
    }
    return bins;
  }
}
