package org.packwright.tests.models;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;

/** A random instance of a few items, with its optimum by enumeration. */
final class SmallStock {
  static final long INFEASIBLE = Long.MAX_VALUE;

  private record Type(int[] capacity, int cost, int least, int most) {}

  private record Item(int[] size, boolean optional, int profit) {}

  private record Bin(int type, int[] room) {}

  private final List<Type> types = new ArrayList<>();
  private final List<Item> items = new ArrayList<>();
  private final int maxBins;

  SmallStock(long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    int dimensions = random.nextInt(1, 4);
    for (int t = random.nextInt(1, 4); t > 0; t--) {
      types.add(
          new Type(
              random.ints(dimensions, 10, 21).toArray(),
              random.nextInt(3, 12),
              random.nextInt(6) / 5,
              random.nextInt(1, 7)));
    }
    while (items.size() < 7) {
      boolean optional = random.nextInt(3) == 0;
      int[] size =
          random.nextInt(12) == 0 ? new int[dimensions] : random.ints(dimensions, 2, 11).toArray();
      items.addAll(
          Collections.nCopies(
              random.nextInt(1, 3), new Item(size, optional, optional ? random.nextInt(1, 7) : 0)));
    }
    maxBins = random.nextInt(3, 7);
  }

  Instance instance() {
    List<Fields> bins =
        IntStream.range(0, types.size())
            .mapToObj(t -> {
              Type type = types.get(t);
              return Fields.of(
                  "id",
                  "b" + t,
                  "capacity",
                  list(type.capacity()),
                  "cost",
                  type.cost(),
                  "min",
                  type.least(),
                  "max",
                  type.most());
            })
            .toList();
    List<Fields> rows =
        IntStream.range(0, items.size())
            .mapToObj(i -> {
              Item item = items.get(i);
              return Fields.of(
                  "id",
                  "i" + i,
                  "size",
                  list(item.size()),
                  "optional",
                  item.optional(),
                  "profit",
                  item.profit());
            })
            .toList();
    return new Instance(
        "small",
        Fields.of("problem", "bin-packing", "maxBins", maxBins, "bins", bins, "items", rows));
  }

  long optimum() {
    return place(0, new ArrayList<>(), 0);
  }

  private long place(int next, List<Bin> bins, long profit) {
    if (next == items.size()) {
      return value(bins, profit);
    }
    Item item = items.get(next);
    long best = item.optional() ? place(next + 1, bins, profit) : INFEASIBLE;
    for (int b = 0; b < bins.size(); b++) {
      best = Math.min(best, placeIn(b, next, bins, profit));
    }
    for (int t = 0; t < types.size() && bins.size() < maxBins; t++) {
      bins.add(new Bin(t, types.get(t).capacity()));
      best = Math.min(best, placeIn(bins.size() - 1, next, bins, profit));
      bins.removeLast();
    }
    return best;
  }

  private long placeIn(int index, int next, List<Bin> bins, long profit) {
    Bin bin = bins.get(index);
    int[] room = bin.room().clone();
    for (int d = 0; d < room.length; d++) {
      room[d] -= items.get(next).size()[d];
      if (room[d] < 0) {
        return INFEASIBLE;
      }
    }
    bins.set(index, new Bin(bin.type(), room));
    long best = place(next + 1, bins, profit + items.get(next).profit());
    bins.set(index, bin);
    return best;
  }

  private long value(List<Bin> bins, long profit) {
    int[] used = new int[types.size()];
    bins.forEach(bin -> used[bin.type()]++);
    long value = -profit;
    int total = 0;
    for (int t = 0; t < used.length; t++) {
      int count = Math.max(used[t], types.get(t).least());
      total += count;
      value += (long) count * types.get(t).cost();
      if (count > types.get(t).most() || total > maxBins) {
        return INFEASIBLE;
      }
    }
    return value;
  }

  private static List<Integer> list(int[] values) {
    return IntStream.of(values).boxed().toList();
  }
}
