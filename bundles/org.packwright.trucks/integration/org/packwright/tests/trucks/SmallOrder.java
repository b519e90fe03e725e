package org.packwright.tests.trucks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;

/** A truck order in plain numbers, with its optimum by enumeration of all loads. */
record SmallOrder(int weight, int pallets, String splitting, List<Line> lines) {
  record Line(String category, int pallets, int palletWeight) {}

  static final List<String> POLICIES =
      List.of("forbidden", "fewest-splits", "fewest-split-products");

  /** Products of about half a truck, so that splitting and mixing pay; some may exceed a truck. */
  static SmallOrder random(long seed, String splitting) {
    RandomGenerator random = new SplittableRandom(seed);
    int weight = 30 + random.nextInt(8);
    List<Line> lines = new ArrayList<>();
    while (lines.size() < (splitting.equals("forbidden") ? 9 : 5)) {
      String category = List.of("standard", "standard", "cooled", "frozen").get(random.nextInt(4));
      Line line = new Line(category, 1 + random.nextInt(5), 1 + random.nextInt(10));
      if (!splitting.equals("forbidden") || line.pallets * line.palletWeight <= weight) {
        lines.add(line);
      }
    }
    return new SmallOrder(weight, 6, splitting, lines);
  }

  Instance instance() {
    List<Fields> products =
        lines.stream()
            .map(line ->
                Fields.of(
                    "category",
                    line.category,
                    "pallets",
                    line.pallets,
                    "palletWeight",
                    line.palletWeight))
            .toList();
    Fields truck = Fields.of("weight", weight, "pallets", pallets);
    return new Instance(
        toString(),
        Fields.of(
            "problem", "trucks", "truck", truck, "splitting", splitting, "products", products));
  }

  /** The lexicographically least stage values. */
  List<BigDecimal> optimum() {
    int[] best = best(lines.stream().map(Line::pallets).toList(), new HashMap<>());
    best[4] += splitting.equals("fewest-splits") ? -lines.size() : lines.size();
    return IntStream.of(best)
        .limit(splitting.equals("forbidden") ? 4 : 5)
        .mapToObj(BigDecimal::valueOf)
        .toList();
  }

  private int[] best(List<Integer> left, Map<List<Integer>, int[]> known) {
    int[] best = known.get(left);
    if (best != null) {
      return best;
    }
    List<int[]> loads = new ArrayList<>();
    addLoads(left, new int[lines.size()], 0, weight, pallets, loads);
    List<int[]> totals = new ArrayList<>();
    for (int[] load : loads) {
      int[] rest =
          best(
              IntStream.range(0, load.length).mapToObj(i -> left.get(i) - load[i]).toList(), known);
      int[] own = valuesOf(load);
      totals.add(IntStream.range(0, 5).map(stage -> own[stage] + rest[stage]).toArray());
    }
    best = totals.stream().min(Arrays::compare).orElse(new int[5]);
    known.put(left, best);
    return best;
  }

  /** All loads that hold some of the first product that is left. */
  private void addLoads(
      List<Integer> left, int[] load, int line, int weightLeft, int spaces, List<int[]> loads) {
    if (line == load.length) {
      if (spaces < pallets) {
        loads.add(load.clone());
      }
      return;
    }
    int least = spaces == pallets && left.get(line) > 0 ? 1 : 0;
    for (int count = least; count <= Math.min(spaces, left.get(line)); count++) {
      int mass = count * lines.get(line).palletWeight;
      if (mass <= weightLeft
          && (count == 0 || count == left.get(line) || !splitting.equals("forbidden"))) {
        load[line] = count;
        addLoads(left, load, line + 1, weightLeft - mass, spaces - count, loads);
      }
    }
  }

  private int[] valuesOf(int[] load) {
    Set<String> categories = new HashSet<>();
    int present = 0;
    int whole = 0;
    for (int line = 0; line < load.length; line++) {
      if (load[line] > 0) {
        categories.add(lines.get(line).category);
        present++;
        whole += load[line] == lines.get(line).pallets ? 1 : 0;
      }
    }
    int frozen = categories.contains("frozen") ? 1 : 0;
    int cold = categories.contains("cooled") ? 1 : frozen;
    int mixed = categories.contains("standard") ? cold : 0;
    return new int[] {1, cold, frozen, mixed, splitting.equals("fewest-splits") ? present : -whole};
  }
}
