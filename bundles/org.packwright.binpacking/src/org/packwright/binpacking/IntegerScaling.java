package org.packwright.binpacking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.packwright.api.data.InputException;
import org.packwright.binpacking.order.Order;

/** Turns an order's decimals into the smallest whole numbers that mean the same. */
final class IntegerScaling {
  private static final long MOST_SIZE = 1_000_000_000_000_000_000L;

  /** An LP's doubles hold whole numbers exactly up to here. */
  private static final long MOST_COST = 1L << 53;

  private final Order order;
  private final List<CommonDivisor> sizeUnits = new ArrayList<>();
  private final CommonDivisor money;
  private final long copies;
  private final boolean countsPieces;

  /**
   * Finds the units for the items that can be packed.
   *
   * @throws InputException if a sum would overflow
   */
  IntegerScaling(Order order, List<Order.Item> items) {
    this.order = order;
    copies = items.stream().mapToLong(Order.Item::count).sum();
    countsPieces = order.bins().stream().anyMatch(bin -> limitsPieces(bin, items));
    for (int d = 0; d < order.dimensions(); d++) {
      List<BigDecimal> sizes = new ArrayList<>(items.size());
      for (Order.Item item : items) {
        for (Order.Shape shape : item.shapes()) {
          sizes.add(order.withKerf(shape.size(), d));
        }
      }
      sizeUnits.add(CommonDivisor.of(sizes));
      checkSizes(items, d);
    }
    money =
        CommonDivisor.of(
            Stream.concat(
                    order.bins().stream().map(Order.Bin::cost),
                    items.stream().filter(Order.Item::optional).map(Order.Item::profit))
                .toList());
    checkMoney(items);
  }

  /** Whether more of the shortest pieces would fit into a bin than it may hold. */
  private boolean limitsPieces(Order.Bin bin, List<Order.Item> items) {
    if (bin.maxItems() >= copies) {
      return false;
    }
    BigDecimal oneTooMany = BigDecimal.valueOf(bin.maxItems() + 1);
    BigDecimal room = order.withKerf(bin.usable(), 0);
    return items.stream()
        .flatMap(item -> item.shapes().stream())
        .anyMatch(
            shape -> order.withKerf(shape.size(), 0).multiply(oneTooMany).compareTo(room) <= 0);
  }

  /**
   * An item's exact size with its kerf. Where pieces are limited, their number is a last resource.
   */
  long[] size(List<BigDecimal> amounts) {
    return resources(amounts, 1);
  }

  /** A bin's capacity with a kerf, less its trim and what no item can use. */
  long[] capacity(Order.Bin bin) {
    return resources(bin.usable(), Math.min(bin.maxItems(), copies));
  }

  private long[] resources(List<BigDecimal> amounts, long pieces) {
    long[] resources = new long[amounts.size() + (countsPieces ? 1 : 0)];
    Arrays.setAll(
        resources,
        d ->
            d == amounts.size()
                ? pieces
                : sizeUnits.get(d).count(order.withKerf(amounts, d).max(BigDecimal.ZERO)));
    return resources;
  }

  CommonDivisor money() {
    return money;
  }

  private void checkSizes(List<Order.Item> items, int dimension) {
    CommonDivisor unit = sizeUnits.get(dimension);
    for (Order.Bin bin : order.bins()) {
      if (unit.count(order.withKerf(bin.capacity(), dimension)) > MOST_SIZE) {
        throw overflow(bin.line(), "bin type \"" + bin.id() + "\": its capacity", unit);
      }
    }
    double total = 0;
    for (Order.Item item : items) {
      long largest = 0;
      for (Order.Shape shape : item.shapes()) {
        largest = Math.max(largest, unit.count(order.withKerf(shape.size(), dimension)));
      }
      total += (double) largest * item.count();
      if (total > MOST_SIZE) {
        throw overflow(item.line(), "item \"" + item.id() + "\": the sum of the sizes", unit);
      }
    }
  }

  private void checkMoney(List<Order.Item> items) {
    double total = 0;
    for (Order.Item item : items) {
      total += item.optional() ? (double) money.count(item.profit()) * item.count() : 0;
      if (total > MOST_COST) {
        throw overflow(item.line(), "item \"" + item.id() + "\": the sum of the profits", money);
      }
    }
    for (Order.Bin bin : order.bins()) {
      long most = Math.max(1, Math.clamp(copies, bin.min(), bin.max()));
      total += (double) money.count(bin.cost()) * most;
      if (total > MOST_COST) {
        throw overflow(bin.line(), "bin type \"" + bin.id() + "\": the sum of the costs", money);
      }
    }
  }

  private static InputException overflow(int line, String what, CommonDivisor unit) {
    return new InputException(
        line,
        "%s would overflow when counted in steps of %s; round the numbers to fewer digits"
            .formatted(what, Order.plain(unit.amount())));
  }
}
