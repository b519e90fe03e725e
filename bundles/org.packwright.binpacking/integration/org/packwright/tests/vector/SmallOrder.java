package org.packwright.tests.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;

/** A random order that is small enough to solve by trying every subset of its copies. */
public final class SmallOrder {
  private static final long NEVER = Long.MAX_VALUE / 4;

  /** A profit of 0 marks an item that must be packed. */
  private record Item(List<Long> size, int count, long profit) {}

  private record Bin(List<Long> capacity, long cost, int least, int most) {}

  private final List<Item> items = new ArrayList<>();
  private final List<Item> copies = new ArrayList<>();
  private final List<Bin> bins = new ArrayList<>();

  /** A plain order has one bin type in ample supply and no optional items. */
  public SmallOrder(int seed, int resources, boolean plain) {
    Random random = new Random(seed * 104_729L);
    while (copies.size() < 8) {
      List<Long> size = random.longs(resources, resources == 1 ? 2 : 0, 12).boxed().toList();
      long profit = plain || random.nextInt(3) > 0 ? 0 : random.nextInt(1, 9);
      Item item = new Item(size, random.nextBoolean() ? 1 : random.nextInt(1, 4), profit);
      items.add(item);
      copies.addAll(Collections.nCopies(item.count, item));
    }
    for (int type = plain ? 1 : random.nextInt(1, 4); type > 0; type--) {
      List<Long> capacity = random.longs(resources, 14, 26).boxed().toList();
      bins.add(
          plain
              ? new Bin(capacity, 1, 0, copies.size())
              : new Bin(
                  capacity, random.nextInt(6, 16), random.nextInt(6) / 5, random.nextInt(1, 6)));
    }
  }

  public Instance instance() {
    List<Fields> binRows = new ArrayList<>();
    for (Bin bin : bins) {
      binRows.add(
          Fields.of(
              "id",
              "t" + binRows.size(),
              "capacity",
              bin.capacity,
              "cost",
              bin.cost,
              "min",
              bin.least,
              "max",
              bin.most));
    }
    List<Fields> itemRows = new ArrayList<>();
    for (Item item : items) {
      itemRows.add(
          Fields.of(
              "id",
              "i" + itemRows.size(),
              "size",
              item.size,
              "count",
              item.count,
              "optional",
              item.profit > 0,
              "profit",
              item.profit));
    }
    return new Instance(
        "small", Fields.of("problem", "bin-packing", "bins", binRows, "items", itemRows));
  }

  /** The least cost less profit, if there is a packing. */
  public OptionalLong optimum() {
    long[] cheapest = new long[1 << copies.size()];
    Arrays.fill(cheapest, 1, cheapest.length, NEVER);
    for (Bin bin : bins) {
      boolean[] fits = new boolean[cheapest.length];
      for (int set = 0; set < fits.length; set++) {
        fits[set] = fits(set, bin);
      }
      for (int used = 0; used < bin.most; used++) {
        cheapest = withOneMore(cheapest, fits, bin.cost, used < bin.least);
      }
    }
    long best = NEVER;
    for (int set = 0; set < cheapest.length; set++) {
      long value = cheapest[set];
      for (int copy = 0; copy < copies.size(); copy++) {
        long profit = copies.get(copy).profit;
        value = (set >> copy & 1) == 1 ? value - profit : profit == 0 ? NEVER : value;
      }
      best = Math.min(best, value);
    }
    return best < NEVER / 2 ? OptionalLong.of(best) : OptionalLong.empty();
  }

  private static long[] withOneMore(long[] cheapest, boolean[] fits, long cost, boolean forced) {
    long[] next = new long[cheapest.length];
    for (int set = 0; set < next.length; set++) {
      next[set] = cheapest[set] + (forced ? cost : 0);
      for (int part = set; part > 0; part = (part - 1) & set) {
        next[set] = fits[part] ? Math.min(next[set], cheapest[set ^ part] + cost) : next[set];
      }
    }
    return next;
  }

  private boolean fits(int set, Bin bin) {
    for (int d = 0; d < bin.capacity.size(); d++) {
      long load = 0;
      for (int copy = 0; copy < copies.size(); copy++) {
        load += (set >> copy & 1) * copies.get(copy).size.get(d);
      }
      if (load > bin.capacity.get(d)) {
        return false;
      }
    }
    return true;
  }
}
