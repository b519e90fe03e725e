package org.packwright.proof.checker;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The packings that would refute a claim, in whole numbers: classes, kinds of bin, and rows. */
final class Model {
  /** The bins of one type that hold one material. A marked one has the offcut. */
  record Kind(int type, String material, boolean marked, long[] capacity, long cost) {}

  private record Key(String material, List<List<BigDecimal>> sizes) {}

  /** Between the instance's numbers, "below x" is the same as "at most x − TINY". */
  static final BigDecimal TINY = ONE.movePointLeft(Entry.DIGITS + 1);

  final List<ItemClass> classes = new ArrayList<>();
  final List<Kind> kinds = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();
  final long[] copies;

  private final Entry order;
  private final List<Entry> bins;
  private final Optional<BigDecimal> mostLoad;
  private final boolean countsPieces;
  private final List<BigDecimal> units = new ArrayList<>();

  /**
   * Takes a part's bin types and items, its highest first stage, and what its second stays below.
   */
  Model(
      Entry order,
      List<Entry> bins,
      List<Entry> items,
      Optional<BigDecimal> highest,
      Optional<BigDecimal> below) {
    this.order = order;
    this.bins = bins;
    mostLoad = below.filter(_ -> order.text("then").equals("balance")).map(TINY.negate()::add);
    countsPieces = bins.stream().anyMatch(bin -> bin.count("maxItems") < Long.MAX_VALUE);
    Map<Key, List<Entry>> groups = groups(items);
    List<Entry> wanted = groups.values().stream().flatMap(List::stream).toList();
    BigDecimal money =
        unit(Stream.concat(bins.stream().map(this::cost), wanted.stream().map(Model::profit)));
    ToLongFunction<BigDecimal> price = amount -> highest.isEmpty() ? 0 : steps(amount, money);
    List<List<BigDecimal>> sizes =
        groups.keySet().stream().flatMap(key -> key.sizes.stream()).toList();
    IntStream.range(0, room(order.rows("bins").getFirst(), ZERO).size())
        .forEach(d -> units.add(unit(sizes.stream().map(size -> size.get(d)))));
    groups.keySet().stream()
        .sorted(
            Comparator.comparing(
                key -> key.sizes.isEmpty() ? ZERO : key.sizes.get(0).get(0).negate()))
        .forEach(key -> addClass(key, groups.getOrDefault(key, List.of()), price));
    copies =
        LongStream.concat(LongStream.of(0), classes.stream().mapToLong(ItemClass::count)).toArray();
    addKinds(false, ZERO, price);
    Optional<BigDecimal> offcut = below.filter(_ -> mostLoad.isEmpty()).map(TINY::subtract);
    Refusal.unless(offcut.orElse(ONE).signum() > 0, "minus an offcut is never above 0");
    offcut.ifPresent(least -> addKinds(true, least, price));
    BigDecimal budget = highest.orElse(ZERO);
    for (Entry item : wanted) {
      budget = budget.add(profit(item).multiply(item.number("count")));
    }
    rows.add(new Row(1, perBin(Kind::cost), 1, price.applyAsLong(budget)));
    addCountRows(offcut.isPresent());
  }

  /** Items that are not wanted, or are optional and fit nowhere, are in no packing. */
  private Map<Key, List<Entry>> groups(List<Entry> items) {
    Map<Key, List<Entry>> groups = new LinkedHashMap<>();
    for (Entry item : items) {
      Key key = new Key(item.text("material"), new ArrayList<>());
      for (List<BigDecimal> size : item.sizes()) {
        // With a kerf on each piece and one on the bin, n pieces and n − 1 cuts just add up.
        List<BigDecimal> needs =
            resources(size, size.get(0).add(order.number("kerf")), ONE, size.get(0));
        if (bins.stream().anyMatch(bin -> fits(needs, key.material, bin))) {
          key.sizes.add(needs);
        }
      }
      if (item.count("count") > 0 && !(isOptional(item) && key.sizes.isEmpty())) {
        groups.computeIfAbsent(key, _ -> new ArrayList<>()).add(item);
      }
    }
    return groups;
  }

  private boolean fits(List<BigDecimal> needs, String material, Entry bin) {
    List<BigDecimal> room = room(bin, ZERO);
    Refusal.unless(room.size() == needs.size(), "sizes and capacities differ in their dimensions");
    return bin.count("max") > 0
        && bin.takes(material)
        && IntStream.range(0, room.size()).allMatch(d -> needs.get(d).compareTo(room.get(d)) <= 0);
  }

  private List<BigDecimal> room(Entry bin, BigDecimal offcut) {
    BigDecimal kerf = order.number("kerf");
    BigDecimal load = mostLoad.orElse(bin.usable());
    BigDecimal length = kerf.signum() == 0 ? bin.usable().min(load) : bin.usable().add(kerf);
    BigDecimal pieces = BigDecimal.valueOf(bin.count("maxItems"));
    return resources(Entry.amounts(bin.get("capacity")), length.subtract(offcut), pieces, load);
  }

  private List<BigDecimal> resources(
      List<BigDecimal> given, BigDecimal length, BigDecimal pieces, BigDecimal load) {
    List<BigDecimal> all = new ArrayList<>(given);
    all.set(0, length);
    all.addAll(countsPieces ? List.of(pieces) : List.of());
    all.addAll(
        mostLoad.isPresent() && order.number("kerf").signum() > 0 ? List.of(load) : List.of());
    return all;
  }

  private void addClass(Key key, List<Entry> items, ToLongFunction<BigDecimal> price) {
    List<ItemClass.Tier> tiers = new ArrayList<>();
    for (Entry item : items) {
      tiers.add(
          new ItemClass.Tier(
              item.count("count"), isOptional(item), price.applyAsLong(profit(item))));
    }
    tiers.sort(
        Comparator.comparing(ItemClass.Tier::optional).thenComparing(tier -> -tier.profit()));
    List<long[]> sizes = key.sizes.stream().map(this::steps).toList();
    classes.add(
        new ItemClass(new int[] {classes.size() + 1}, sizes, key.material, tiers, new int[0]));
  }

  private void addKinds(boolean marked, BigDecimal offcut, ToLongFunction<BigDecimal> price) {
    for (int type = 0; type < bins.size(); type++) {
      Entry bin = bins.get(type);
      List<String> taken =
          classes.stream().map(ItemClass::material).distinct().filter(bin::takes).toList();
      for (String material : taken.isEmpty() ? List.of(bin.text("material")) : taken) {
        if (!marked || bin.usable().compareTo(offcut) >= 0) {
          kinds.add(
              new Kind(
                  type, material, marked, steps(room(bin, offcut)), price.applyAsLong(cost(bin))));
        }
      }
    }
  }

  /** Some best packing has empty bins only where a "min" calls for them, which limits its bins. */
  private void addCountRows(boolean withOffcut) {
    LongStream least = bins.stream().mapToLong(bin -> bin.count("min"));
    long most = LongStream.concat(LongStream.of(copies), least).reduce(0, Math::addExact);
    rows.add(new Row(1, perBin(_ -> 1), 1, most));
    addRange(_ -> true, 0, order.count("maxBins"));
    IntStream.range(0, bins.size())
        .forEach(t ->
            addRange(kind -> kind.type == t, bins.get(t).count("min"), bins.get(t).count("max")));
    if (withOffcut) {
      addRange(Kind::marked, 1, 1);
      IntStream.range(0, bins.size()).forEach(type -> addEmptyOffcutRow(type, most));
    }
  }

  private void addRange(Predicate<Kind> counted, long least, long most) {
    List<Row.Summand> count = perBin(kind -> counted.test(kind) ? 1 : 0);
    rows.addAll(List.of(new Row(-1, count, 1, -least), new Row(1, count, 1, most)));
  }

  /** If the marked bin is of this type and empty, the type is used no more than its "min". */
  private void addEmptyOffcutRow(int type, long most) {
    List<Row.Summand> sum = perBin(kind -> kind.type != type ? 0 : kind.marked ? most + 1 : 1);
    for (int k = 0; k < kinds.size(); k++) {
      for (int c = 1; kinds.get(k).marked && kinds.get(k).type == type && c < copies.length; c++) {
        sum.add(new Row.Summand(k + 1, c, -most));
      }
    }
    rows.add(new Row(1, sum, 1, Math.addExact(bins.get(type).count("min"), most)));
  }

  private List<Row.Summand> perBin(ToLongFunction<Kind> amount) {
    List<Row.Summand> sum = new ArrayList<>();
    kinds.forEach(kind -> sum.add(new Row.Summand(sum.size() + 1, 0, amount.applyAsLong(kind))));
    return sum;
  }

  private BigDecimal cost(Entry bin) {
    boolean priced = order.text("minimize").equals("cost");
    return priced ? bin.number("cost") : Entry.amounts(bin.get("capacity")).getFirst();
  }

  private static boolean isOptional(Entry item) {
    return (Boolean) item.get("optional");
  }

  private static BigDecimal profit(Entry item) {
    return isOptional(item) ? item.number("profit") : ZERO;
  }

  /** The greatest common divisor; 1 if all amounts are 0. */
  private static BigDecimal unit(Stream<BigDecimal> amounts) {
    Stream<BigInteger> whole =
        amounts.map(each -> each.movePointRight(Entry.DIGITS).toBigInteger());
    BigInteger divisor = whole.reduce(BigInteger.ZERO, BigInteger::gcd);
    return divisor.signum() == 0 ? ONE : new BigDecimal(divisor, Entry.DIGITS).stripTrailingZeros();
  }

  private static long steps(BigDecimal amount, BigDecimal unit) {
    return amount.divide(unit, 0, RoundingMode.FLOOR).longValueExact();
  }

  private long[] steps(List<BigDecimal> all) {
    return IntStream.range(0, all.size()).mapToLong(d -> steps(all.get(d), units.get(d))).toArray();
  }
}
