package org.packwright.proof;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.binpacking.order.Goal;
import org.packwright.binpacking.order.Order;

/**
 * An order's classes and kinds of bin, numbered and scaled as the certificate format prescribes.
 * The variant's own formulation is free to simplify in ways that a checker could not follow.
 */
final class OrderModel {
  /** Items of one material and the same sizes: the required ones, then by falling profit. */
  record ItemGroup(String material, List<long[]> sizes, List<Order.Item> items) {}

  /** The bins of a type that hold one material; a marked one has the offcut. */
  record Kind(Order.Bin bin, String material, boolean marked, long[] capacity) {}

  private record Key(String material, List<List<BigDecimal>> sizes) {}

  /** Less than any difference between an order's numbers. */
  private static final BigDecimal TINY = BigDecimal.ONE.movePointLeft(31);

  final Order order;
  final List<ItemGroup> groups = new ArrayList<>();
  final List<Kind> kinds = new ArrayList<>();
  final BigDecimal money;

  /** Whether one bin must have a longer offcut than the second stage allows. */
  final boolean marksOffcut;

  private final Optional<BigDecimal> mostLoad;
  private final boolean countsPieces;
  private final List<BigDecimal> units = new ArrayList<>();

  /** The packings of an order whose second stage, if one is given, stays below a value. */
  OrderModel(Order order, int dimensions, Optional<BigDecimal> secondBelow) {
    this.order = order;
    marksOffcut =
        secondBelow.isPresent()
            && order.goal().then().orElseThrow() == Goal.SecondStage.LONGEST_OFFCUT;
    mostLoad = secondBelow.filter(_ -> !marksOffcut).map(load -> load.subtract(TINY));
    countsPieces = order.bins().stream().anyMatch(bin -> bin.maxItems() < Long.MAX_VALUE);
    Map<Key, List<Order.Item>> equal = equalItems();
    int resources = needs(Collections.nCopies(dimensions, BigDecimal.ZERO)).size();
    IntStream.range(0, resources)
        .forEach(d ->
            units.add(
                unit(
                    equal.keySet().stream()
                        .flatMap(key -> key.sizes.stream())
                        .map(size -> size.get(d)))));
    money =
        unit(
            Stream.concat(
                order.bins().stream().map(Order.Bin::cost),
                equal.values().stream().flatMap(List::stream).map(Order.Item::profit)));
    equal.forEach((key, items) -> {
      items.sort(
          Comparator.comparing(Order.Item::optional).thenComparing(item -> item.profit().negate()));
      groups.add(new ItemGroup(key.material, key.sizes.stream().map(this::steps).toList(), items));
    });
    groups.sort(
        Comparator.comparingLong(group -> group.sizes.isEmpty() ? 0 : -group.sizes.getFirst()[0]));
    addKinds(false, BigDecimal.ZERO);
    secondBelow.filter(_ -> marksOffcut).ifPresent(value -> addKinds(true, TINY.subtract(value)));
  }

  private Map<Key, List<Order.Item>> equalItems() {
    Map<Key, List<Order.Item>> equal = new LinkedHashMap<>();
    for (Order.Item item : order.items()) {
      List<List<BigDecimal>> sizes =
          fittingShapes(item).stream().map(shape -> needs(shape.size())).toList();
      if (item.count() > 0 && !(item.optional() && sizes.isEmpty())) {
        equal.computeIfAbsent(new Key(item.material(), sizes), _ -> new ArrayList<>()).add(item);
      }
    }
    return equal;
  }

  /** The shapes behind the sizes of an item's group. */
  List<Order.Shape> fittingShapes(Order.Item item) {
    return item.shapes().stream()
        .filter(shape ->
            order.bins().stream()
                .anyMatch(bin -> bin.max() > 0 && bin.takes(item.material()) && fits(shape, bin)))
        .toList();
  }

  private boolean fits(Order.Shape shape, Order.Bin bin) {
    List<BigDecimal> needs = needs(shape.size());
    List<BigDecimal> room = room(bin, BigDecimal.ZERO);
    return IntStream.range(0, room.size()).allMatch(d -> needs.get(d).compareTo(room.get(d)) <= 0);
  }

  private List<BigDecimal> needs(List<BigDecimal> size) {
    List<BigDecimal> needs = resources(size, BigDecimal.ONE, size.getFirst());
    needs.replaceAll(BigDecimal::stripTrailingZeros);
    return needs;
  }

  private List<BigDecimal> room(Order.Bin bin, BigDecimal offcut) {
    List<BigDecimal> room =
        resources(
            bin.usable(), BigDecimal.valueOf(bin.maxItems()), mostLoad.orElse(BigDecimal.ZERO));
    room.set(0, room.getFirst().subtract(offcut));
    mostLoad
        .filter(_ -> order.kerf().signum() == 0)
        .ifPresent(load -> room.set(0, room.getFirst().min(load)));
    return room;
  }

  /**
   * The order's dimensions, then the pieces if they are limited, then the load if a kerf sets it
   * apart.
   */
  private List<BigDecimal> resources(List<BigDecimal> amounts, BigDecimal pieces, BigDecimal load) {
    List<BigDecimal> resources = new ArrayList<>(amounts);
    resources.set(0, order.withKerf(amounts, 0));
    if (countsPieces) {
      resources.add(pieces);
    }
    if (mostLoad.isPresent() && order.kerf().signum() > 0) {
      resources.add(load);
    }
    return resources;
  }

  private void addKinds(boolean marked, BigDecimal offcut) {
    List<String> materials = groups.stream().map(ItemGroup::material).distinct().toList();
    for (Order.Bin bin : order.bins()) {
      List<String> taken = materials.stream().filter(bin::takes).toList();
      if (!marked || bin.usable().getFirst().compareTo(offcut) >= 0) {
        for (String material : taken.isEmpty() ? List.of(bin.material()) : taken) {
          kinds.add(new Kind(bin, material, marked, steps(room(bin, offcut))));
        }
      }
    }
  }

  long copies() {
    return groups.stream()
        .flatMap(group -> group.items.stream())
        .mapToLong(Order.Item::count)
        .sum();
  }

  /** A cost or a profit in whole numbers, rounded down. */
  long price(BigDecimal amount) {
    return steps(amount, money);
  }

  private long[] steps(List<BigDecimal> amounts) {
    return IntStream.range(0, units.size())
        .mapToLong(d -> steps(amounts.get(d), units.get(d)))
        .toArray();
  }

  private static long steps(BigDecimal amount, BigDecimal unit) {
    return amount.divide(unit, 0, RoundingMode.FLOOR).longValueExact();
  }

  private static BigDecimal unit(Stream<BigDecimal> amounts) {
    List<BigDecimal> all = amounts.toList();
    int scale = Math.max(0, all.stream().mapToInt(BigDecimal::scale).max().orElse(0));
    BigInteger divisor =
        all.stream()
            .map(amount -> amount.setScale(scale).unscaledValue())
            .reduce(BigInteger.ZERO, BigInteger::gcd);
    return divisor.signum() == 0 ? BigDecimal.ONE : new BigDecimal(divisor, scale);
  }
}
