package org.packwright.tests.proof;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;

/** A random order with any of the keys, and its optimum by enumeration. Numbers are in tenths. */
record TinyOrder(
    List<Bin> bins, List<Item> items, int kerf, int maxBins, boolean byLength, String then) {
  record Bin(int[] capacity, int trim, int cost, int min, int max, int maxItems, String material) {}

  record Item(List<int[]> sizes, int count, boolean optional, int profit, String material) {}

  private record Piece(Item item, int[] size) {}

  private record Filled(Bin bin, List<Piece> pieces) {}

  private static final int UNLIMITED = 99;

  static TinyOrder draw(RandomGenerator random) {
    int dimensions = random.nextInt(4) == 0 ? 2 : 1;
    List<String> materials = random.nextInt(3) == 0 ? List.of("", "", "oak", "ash") : List.of("");
    List<Bin> bins = new ArrayList<>();
    for (int left = random.nextInt(1, 4); left > 0; left--) {
      int min = sometimes(random, 5, 1, 3, 0);
      bins.add(
          new Bin(
              random.ints(dimensions, 18, 40).toArray(),
              sometimes(random, 5, 1, 3, 0),
              sometimes(random, 8, 0, 1, random.nextInt(8, 30)),
              min,
              sometimes(random, 4, min, min + 3, UNLIMITED),
              sometimes(random, 8, 1, 4, UNLIMITED),
              any(random, materials)));
    }
    List<Item> items = new ArrayList<>();
    boolean optionals = random.nextInt(3) == 0;
    for (int left = random.nextInt(3, 7); left > 0; left -= items.getLast().count) {
      List<int[]> sizes =
          IntStream.range(0, random.nextInt(12) == 0 ? 2 : 1)
              .mapToObj(_ -> random.ints(dimensions, 3, 19).toArray())
              .toList();
      boolean optional = optionals && random.nextBoolean();
      items.add(
          new Item(
              sizes,
              Math.min(left, sometimes(random, 3, 0, 4, 1)),
              optional,
              random.nextInt(16),
              any(random, materials)));
    }
    return new TinyOrder(
        bins,
        items,
        sometimes(random, 3, 1, 3, 0),
        sometimes(random, 6, 1, 5, UNLIMITED),
        random.nextInt(6) == 0,
        any(random, List.of("", "", "balance", "longest-offcut")));
  }

  private static int sometimes(
      RandomGenerator random, int oneIn, int least, int beyond, int usual) {
    return random.nextInt(oneIn) == 0 ? random.nextInt(least, beyond) : usual;
  }

  private static String any(RandomGenerator random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /**
   * The same classes and kinds as a rule, but easier to pack, so that its optimum is often lower.
   */
  TinyOrder eased(RandomGenerator random) {
    List<Bin> easier = new ArrayList<>(bins);
    int type = random.nextInt(bins.size());
    Bin bin = bins.get(type);
    int change = random.nextInt(7);
    int[] capacity =
        IntStream.of(bin.capacity)
            .map(room -> room + (change == 0 ? random.nextInt(1, 4) : 0))
            .toArray();
    easier.set(
        type,
        new Bin(
            capacity,
            change == 1 ? 0 : bin.trim,
            change == 2 ? Math.max(0, bin.cost - 1) : bin.cost,
            change == 3 ? 0 : bin.min,
            change == 4 ? UNLIMITED : bin.max,
            change == 5 ? bin.maxItems + 1 : bin.maxItems,
            bin.material));
    return new TinyOrder(
        easier, items, change == 6 ? 0 : kerf, change == 4 ? UNLIMITED : maxBins, byLength, then);
  }

  Instance instance() {
    List<Fields> types = new ArrayList<>();
    for (Bin bin : bins) {
      Fields row =
          Fields.of(
              "capacity",
              tenths(bin.capacity),
              "trim",
              tenth(bin.trim),
              "cost",
              tenth(bin.cost),
              "min",
              bin.min,
              "material",
              bin.material);
      types.add(limited(limited(row, "max", bin.max), "maxItems", bin.maxItems));
    }
    List<Fields> rows = new ArrayList<>();
    for (Item item : items) {
      rows.add(
          Fields.of(
              "size",
              tenths(item.sizes.getFirst()),
              "alternatives",
              item.sizes.stream().skip(1).map(TinyOrder::tenths).toList(),
              "count",
              item.count,
              "optional",
              item.optional,
              "profit",
              tenth(item.profit),
              "material",
              item.material));
    }
    Fields data =
        limited(
            Fields.of(
                "kerf",
                tenth(kerf),
                "minimize",
                byLength ? "material" : "cost",
                "bins",
                types,
                "items",
                rows),
            "maxBins",
            maxBins);
    return new Instance("tiny", then.isEmpty() ? data : data.with("then", then));
  }

  private static Fields limited(Fields row, String key, int limit) {
    return limit >= UNLIMITED ? row : row.with(key, limit);
  }

  private static BigDecimal tenth(int amount) {
    return BigDecimal.valueOf(amount, 1);
  }

  private static List<BigDecimal> tenths(int[] amounts) {
    return IntStream.of(amounts).mapToObj(TinyOrder::tenth).toList();
  }

  /** Empty if there is no packing. */
  Optional<List<BigDecimal>> optimum() {
    List<Item> copies =
        items.stream().flatMap(item -> IntStream.range(0, item.count).mapToObj(_ -> item)).toList();
    int[] best = {Integer.MAX_VALUE, 0};
    place(copies, new ArrayList<>(), best);
    return best[0] == Integer.MAX_VALUE
        ? Optional.empty()
        : Optional.of(tenths(best).subList(0, then.isEmpty() ? 1 : 2));
  }

  private void place(List<Item> copies, List<Filled> filled, int[] best) {
    if (copies.isEmpty()) {
      value(filled, best);
      return;
    }
    Item item = copies.getFirst();
    List<Item> rest = copies.subList(1, copies.size());
    if (item.optional) {
      place(rest, filled, best);
    }
    int open = filled.size();
    for (int at = 0; at < open + bins.size(); at++) {
      if (at >= open) {
        filled.add(new Filled(bins.get(at - open), new ArrayList<>()));
      }
      Filled bin = filled.get(Math.min(at, open));
      for (int[] size : item.sizes) {
        bin.pieces.add(new Piece(item, size));
        if (isValid(bin)) {
          place(rest, filled, best);
        }
        bin.pieces.removeLast();
      }
      filled.subList(open, filled.size()).clear();
    }
  }

  private boolean isValid(Filled bin) {
    String material =
        bin.bin.material.isEmpty() ? bin.pieces.getFirst().item.material : bin.bin.material;
    return bin.pieces.size() <= bin.bin.maxItems
        && bin.pieces.stream().allMatch(piece -> piece.item.material.equals(material))
        && leftover(bin) >= 0
        && IntStream.range(1, bin.bin.capacity.length)
            .allMatch(d -> load(bin, d) <= bin.bin.capacity[d]);
  }

  private static int load(Filled bin, int dimension) {
    return bin.pieces.stream().mapToInt(piece -> piece.size[dimension]).sum();
  }

  private int leftover(Filled bin) {
    return bin.bin.capacity[0]
        - 2 * bin.bin.trim
        - load(bin, 0)
        - kerf * Math.max(0, bin.pieces.size() - 1);
  }

  private void value(List<Filled> filled, int[] best) {
    List<Filled> all = new ArrayList<>(filled);
    for (Bin type : bins) {
      long used = filled.stream().filter(bin -> bin.bin == type).count();
      if (used > type.max) {
        return;
      }
      for (; used < type.min; used++) {
        all.add(new Filled(type, List.of()));
      }
    }
    int[] value = new int[2];
    for (Filled bin : all) {
      value[0] +=
          (byLength ? bin.bin.capacity[0] : bin.bin.cost)
              - bin.pieces.stream()
                  .mapToInt(piece -> piece.item.optional ? piece.item.profit : 0)
                  .sum();
      value[1] =
          then.equals("balance")
              ? Math.max(value[1], load(bin, 0))
              : Math.min(value[1], -leftover(bin));
    }
    if (all.size() <= maxBins && Arrays.compare(value, best) < 0) {
      System.arraycopy(value, 0, best, 0, 2);
    }
  }
}
