package org.packwright.heuristics.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.packwright.api.model.Column;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;

/**
 * A packing under construction: some bins are given, and best fit packs the items that they leave
 * over into new ones.
 */
final class ResidualPacking {
  /**
   * Beyond so many items, the LP solution is still too far from a packing to be worth finishing.
   */
  private static final int MOST_ITEMS = 3000;

  /** The root's classes from the bulkiest down, and its bin types from the best buy on. */
  static final class Order {
    private final double[] weights;
    private final int[] items;
    private final int[] types;
    private final boolean plain;

    Order(PatternProblem root) {
      weights = new double[root.dimensions()];
      Arrays.setAll(
          weights,
          d ->
              1.0
                  / Math.max(
                      1,
                      root.binTypes().stream()
                          .mapToLong(type -> type.capacity()[d])
                          .max()
                          .orElse(1)));
      items = sorted(root.items().size(), item -> -bulk(root.item(item).size()));
      types =
          sorted(
              root.binTypes().size(),
              type -> (root.binCost(type).orElse(1) + 1e-9) / bulk(root.binType(type).capacity()));
      plain = root.restrictions().isEmpty() && !root.requirements().contains(Conflict.class);
    }

    double bulk(long[] amounts) {
      double bulk = 0;
      for (int d = 0; d < amounts.length; d++) {
        bulk += amounts[d] * weights[d];
      }
      return bulk;
    }

    private static int[] sorted(int count, ToDoubleFunction<Integer> key) {
      return IntStream.range(0, count)
          .boxed()
          .sorted(Comparator.comparingDouble(key))
          .mapToInt(Integer::intValue)
          .toArray();
    }
  }

  private static final class Bin {
    Column column;
    final long[] room;

    Bin(Column column, long[] room) {
      this.column = column;
      this.room = room;
    }
  }

  private final PatternProblem root;
  private final Order order;
  private final Map<Column, Long> given = new LinkedHashMap<>();
  private final List<Bin> opened = new ArrayList<>();
  private final long[] packed;
  private final long[] used;
  private long cost;

  ResidualPacking(PatternProblem root, Order order) {
    this.root = root;
    this.order = order;
    packed = new long[root.items().size()];
    used = new long[root.binTypes().size()];
  }

  void use(Column column, long count) {
    given.merge(column, count, Long::sum);
    used[column.binType()] += count;
    cost += count * root.binCost(column.binType()).orElse(0);
    for (int k = 0; k < column.size(); k++) {
      packed[column.item(k)] += count * column.count(k);
    }
  }

  /** Whether one more such bin is in stock and would hold nothing that is packed already. */
  boolean wants(Column column) {
    for (int k = 0; k < column.size(); k++) {
      if (packed[column.item(k)] + column.count(k) > root.item(column.item(k)).count()) {
        return false;
      }
    }
    return inStock(column.binType());
  }

  /** The finished packing, unless it fails or plainly costs as much as the cutoff. */
  Optional<Packing> complete(long cutoff) {
    if (IntStream.range(0, packed.length)
            .mapToLong(item -> Math.max(0, root.item(item).required() - packed[item]))
            .sum()
        > MOST_ITEMS) {
      return Optional.empty();
    }
    boolean oneType = used.length == 1;
    for (int item : order.items) {
      while (packed[item] < root.item(item).required()) {
        if (!(put(item) || (open(item) && put(item))) || (oneType && cost >= cutoff)) {
          return Optional.empty();
        }
      }
    }
    for (int item : order.items) {
      int tries = 0;
      while (packed[item] < root.item(item).count() && tries < MOST_ITEMS && put(item)) {
        tries++;
      }
    }
    opened.forEach(bin -> given.merge(cheapest(bin.column), 1L, Long::sum));
    return cost < cutoff ? Optional.of(new Packing(given)) : Optional.empty();
  }

  private boolean put(int item) {
    long[] size = root.item(item).size();
    Bin best = null;
    for (Bin bin : opened) {
      if (fits(size, bin.room)
          && (best == null || order.bulk(bin.room) < order.bulk(best.room))
          && takes(bin.column, item)) {
        best = bin;
      }
    }
    if (best == null) {
      return false;
    }
    best.column = best.column.withCount(item, best.column.countOf(item) + 1);
    for (int d = 0; d < size.length; d++) {
      best.room[d] -= size[d];
    }
    packed[item]++;
    return true;
  }

  private boolean takes(Column column, int item) {
    return order.plain
        ? !root.binType(column.binType()).barred().get(item)
        : root.admits(column.withCount(item, column.countOf(item) + 1));
  }

  private static boolean fits(long[] size, long[] room) {
    for (int d = 0; d < size.length; d++) {
      if (size[d] > room[d]) {
        return false;
      }
    }
    return true;
  }

  private boolean open(int item) {
    for (int type : order.types) {
      if (inStock(type) && root.admits(Column.of(type, item))) {
        opened.add(new Bin(Column.of(type), root.binType(type).capacity().clone()));
        used[type]++;
        cost += root.binCost(type).orElse(0);
        return true;
      }
    }
    return false;
  }

  private Column cheapest(Column column) {
    Column best = column;
    for (int type = 0; type < used.length; type++) {
      long saving = root.binCost(best.binType()).orElse(0) - root.binCost(type).orElse(0);
      if (saving > 0 && inStock(type) && root.admits(column.withBinType(type))) {
        used[best.binType()]--;
        used[type]++;
        cost -= saving;
        best = column.withBinType(type);
      }
    }
    return best;
  }

  private boolean inStock(int type) {
    return used[type] < root.binType(type).most();
  }
}
