package org.packwright.testkit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Objective;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;

/**
 * A problem of 21 to 67 classes, too large to enumerate its packings. Its items were cut from full
 * bins of the type that is cheapest by volume, so those bins are optimal. A bin holds three items
 * at most, which keeps the columns few enough to list.
 *
 * @param packings the planted optimum, and the same with one item in a bin of its own
 */
record PlantedProblem(PatternProblem problem, List<Packing> packings) {
  /** The bins of three items and of two. Some go beyond what a 32-bit or 64-bit mask holds. */
  private static final int[][] SHAPES = {{8, 0}, {5, 26}, {11, 0}, {7, 0}, {8, 8}};

  private static final int CAPACITY_FOR_A_CLASS = 12;

  /**
   * The second of every three problems has a further resource, and the third a further bin type.
   */
  static PlantedProblem draw(int index, long seed) {
    Random random = new Random(seed * SHAPES.length + index);
    int[] shape = SHAPES[index % SHAPES.length];
    long capacity = CAPACITY_FOR_A_CLASS * (3L * shape[0] + 2L * shape[1]) + random.nextInt(20);
    TreeMap<Long, Integer> binOfSize = new TreeMap<>(Collections.reverseOrder());
    for (int bin = 0; bin < shape[0] + shape[1]; ) {
      long[] sizes = bin < shape[0] ? triplet(capacity, random) : pair(capacity, random);
      if (LongStream.of(sizes).distinct().filter(size -> !binOfSize.containsKey(size)).count()
          == sizes.length) {
        for (long size : sizes) {
          binOfSize.put(size, bin);
        }
        bin++;
      }
    }
    List<Integer> bins = List.copyOf(binOfSize.values());
    List<Column> optimum = new ArrayList<>();
    for (int bin : bins.stream().distinct().toList()) {
      optimum.add(
          Column.of(
              0, IntStream.range(0, bins.size()).filter(item -> bins.get(item) == bin).toArray()));
    }
    List<Column> worse = new ArrayList<>(optimum);
    worse.set(0, optimum.getFirst().withCount(0, 0));
    worse.add(Column.of(0, 0));
    return new PlantedProblem(
        problem(List.copyOf(binOfSize.keySet()), capacity, index % 3, random),
        List.of(Packing.of(optimum), Packing.of(worse)));
  }

  private static long[] triplet(long capacity, Random random) {
    long least = capacity / 4 + 1;
    long spare = capacity - 3 * least;
    long[] cuts = random.longs(2, 0, spare + 1).sorted().toArray();
    return new long[] {least + cuts[0], least + cuts[1] - cuts[0], least + spare - cuts[1]};
  }

  private static long[] pair(long capacity, Random random) {
    long smaller = random.nextLong(capacity * 2 / 5, capacity / 2);
    return new long[] {smaller, capacity - smaller};
  }

  private static PatternProblem problem(
      List<Long> sizes, long capacity, int extension, Random random) {
    List<ItemClass> items = new ArrayList<>();
    for (long size : sizes) {
      long[] amounts =
          extension == 1 ? new long[] {size, random.nextLong(1, 11)} : new long[] {size};
      items.add(ItemClass.of("i" + items.size(), 1, amounts));
    }
    List<BinType> types =
        switch (extension) {
          case 1 -> List.of(BinType.of("A", capacity, 30));
          case 2 -> List.of(BinType.of("A", capacity), BinType.of("B", capacity * 3 / 5));
          default -> List.of(BinType.of("A", capacity));
        };
    LinearTerm cost = types.size() == 1 ? LinearTerm.perBin(1) : LinearTerm.perBin(3, 2);
    return PatternProblem.of(items, types, List.of(Objective.of(Measure.of("cost", cost))));
  }

  List<BigDecimal> optimum() {
    return List.of(BigDecimal.valueOf(Oracle.value(problem, packings.getFirst())));
  }

  /** The known packings that are left at a node, over its classes and without its fixed bins. */
  List<Packing> packingsOf(PatternProblem node) {
    return packings.stream().flatMap(packing -> at(node, packing).stream()).toList();
  }

  private static Optional<Packing> at(PatternProblem node, Packing whole) {
    Map<Column, Long> bins = new HashMap<>(whole.bins());
    if (!node.fixed().bins().keySet().stream().allMatch(fixed -> bins.remove(fixed) != null)) {
      return Optional.empty();
    }
    return Optional.of(new Packing(bins).map(node::contract))
        .filter(packing -> node.faultOf(packing).isEmpty());
  }
}
