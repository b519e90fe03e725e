package org.packwright.trucks.order;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.packwright.api.data.Fields;

/**
 * What some identical trucks carry.
 *
 * @param palletsOf the pallets of each product on one of them
 */
public record Load(long trucks, Map<Product, Long> palletsOf) {
  /** The simplest truck that takes it. */
  public TruckType type() {
    return TruckType.taking(
        palletsOf.keySet().stream()
            .mapToInt(product -> product.category().bit())
            .reduce(0, (one, other) -> one | other));
  }

  /** The pallets on one truck. */
  public long pallets() {
    return palletsOf.values().stream().mapToLong(Long::longValue).sum();
  }

  /** The weight on one truck. */
  public BigDecimal weight() {
    return palletsOf.entrySet().stream()
        .map(entry -> entry.getKey().weightOf(entry.getValue()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** The products with their pallets, zone by zone from the coldest. */
  public List<Map.Entry<Product, Long>> byZone() {
    return palletsOf.entrySet().stream()
        .sorted(Comparator.comparing(entry -> entry.getKey().category(), Comparator.reverseOrder()))
        .toList();
  }

  /** The numbers of its trucks, given that of the first: "3" or "3 to 5". */
  public String numbersFrom(long first) {
    return trucks == 1 ? Long.toString(first) : first + " to " + (first + trucks - 1);
  }

  /** The JSON form, a bin of a result. */
  public Fields toFields() {
    List<Fields> items =
        byZone().stream()
            .map(entry -> Fields.of("id", entry.getKey().id(), "count", entry.getValue()))
            .toList();
    return Fields.of("type", type().id(), "count", trucks)
        .with("weight", new BigDecimal(Order.plain(weight())))
        .with("pallets", pallets())
        .with("items", items);
  }
}
