package org.packwright.binpacking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.binpacking.order.Order;

/** Among equally cheap plans, the one with less length of stock, and then with less of new bars. */
final class StockPreference {
  /**
   * Up to so many pieces, ties are searched for thoroughly, even those that prices make by chance.
   */
  private static final long FEW_PIECES = 60;

  /** Lengths in steps up to here keep the sums of a search exact. */
  private static final double MOST_STEPS = 1e12;

  private static final long NODES_FOR_FEW = 200;

  private static final Pattern OFFCUT =
      Pattern.compile(
          "\\b(off[- ]?cut|remnant|left[- ]?over|drop|scrap|rest(e|st\\S+)?|chute|retal|sobrante|spezzon[ei]|sfrido|restant|sobra)s?(\\b|\\d)",
          Pattern.CASE_INSENSITIVE);

  private final Order order;
  private final List<Order.Bin> stocked;

  StockPreference(Order order) {
    this.order = order;
    stocked =
        order.dimensions() == 1
            ? order.bins().stream().filter(bin -> bin.max() > 0).toList()
            : List.of();
  }

  /** Offcuts are named so, or are limited in number beside bars that are not. */
  private boolean isOffcut(Order.Bin bin) {
    return OFFCUT.matcher(bin.id()).find()
        || (bin.max() != BinType.UNLIMITED
            && stocked.stream()
                .anyMatch(other -> other.max() == BinType.UNLIMITED && compete(bin, other)));
  }

  private static boolean compete(Order.Bin one, Order.Bin other) {
    return one.takes(other.material()) || other.takes(one.material());
  }

  private boolean anyRivals(BiPredicate<Order.Bin, Order.Bin> test) {
    return stocked.stream()
        .anyMatch(one ->
            stocked.stream().anyMatch(other -> compete(one, other) && test.test(one, other)));
  }

  /** Among free bins, {@link #applyTo} does nearly as well as a search. */
  private boolean hasEqualCosts() {
    return anyRivals((one, other) ->
        one.cost().signum() > 0
            && one.cost().compareTo(other.cost()) == 0
            && one.length().compareTo(other.length()) != 0);
  }

  /**
   * What to minimise among the plans of least cost, in this order: by name, the length that a bin
   * adds.
   */
  Map<String, Function<Order.Bin, BigDecimal>> tieBreaks() {
    Map<String, Function<Order.Bin, BigDecimal>> measures = new LinkedHashMap<>();
    if (stocked.size() < 2) {
      return measures;
    }
    long pieces = pieces();
    boolean unevenPrices = anyRivals((one, other) -> !costAlikeByLength(one, other));
    if (pieces <= FEW_PIECES ? unevenPrices || hasSubstitutes() : hasEqualCosts()) {
      measures.put("length of stock", Order.Bin::length);
    }
    if (anyRivals(
        (one, other) ->
            isOffcut(one)
                && !isOffcut(other)
                && (pieces <= FEW_PIECES || costAlikeByLength(one, other)))) {
      measures.put("length of new bars", bin -> isOffcut(bin) ? BigDecimal.ZERO : bin.length());
    }
    if (order.bins().stream()
        .anyMatch(bin -> (double) step().count(bin.length()) * pieces > MOST_STEPS)) {
      measures.clear();
    }
    return measures;
  }

  private long pieces() {
    return order.items().stream().mapToLong(Order.Item::count).sum();
  }

  /**
   * Ties are broken for the user's convenience and without proof, so a large order gets only a
   * root.
   */
  long nodeLimit() {
    return pieces() <= FEW_PIECES ? NODES_FOR_FEW : 1;
  }

  private static boolean costAlikeByLength(Order.Bin one, Order.Bin other) {
    return one.cost().multiply(other.length()).compareTo(other.cost().multiply(one.length())) == 0;
  }

  /** The step in which the tie-breaks count. */
  CommonDivisor step() {
    return CommonDivisor.of(order.bins().stream().map(Order.Bin::length).toList());
  }

  /** Whether {@link #applyTo} can change a packing. */
  boolean hasSubstitutes() {
    return anyRivals((one, other) ->
        one.cost().compareTo(other.cost()) == 0 && preferred().compare(one, other) != 0);
  }

  private Comparator<Order.Bin> preferred() {
    return Comparator.comparing(Order.Bin::length).thenComparing(bin -> !isOffcut(bin));
  }

  /**
   * A packing with the contents of each bin, the fullest first, in the shortest equally cheap one.
   */
  Packing applyTo(Packing packing, PatternProblem problem, BinTypesByMaterial types) {
    long[] used = new long[problem.binTypes().size()];
    packing.bins().forEach((column, count) -> used[column.binType()] += count);
    List<Integer> byPreference =
        IntStream.range(0, used.length)
            .boxed()
            .sorted(Comparator.comparing(types::bin, preferred()))
            .toList();
    List<Column> columns = new ArrayList<>(packing.bins().keySet());
    columns.sort(Comparator.comparingLong(column -> -problem.load(column, 0)));
    Map<Column, Long> moved = new LinkedHashMap<>();
    for (Column column : columns) {
      int from = column.binType();
      long left = packing.bins().getOrDefault(column, 0L);
      for (int to : byPreference.subList(0, byPreference.indexOf(from))) {
        long count =
            Math.min(
                left,
                Math.min(
                    problem.binType(to).most() - used[to],
                    used[from] - problem.binType(from).least()));
        if (count > 0
            && types.bin(to).cost().compareTo(types.bin(from).cost()) == 0
            && problem.admits(column.withBinType(to))) {
          moved.merge(column.withBinType(to), count, Long::sum);
          used[to] += count;
          used[from] -= count;
          left -= count;
        }
      }
      moved.merge(column, left, Long::sum);
    }
    return new Packing(moved);
  }
}
