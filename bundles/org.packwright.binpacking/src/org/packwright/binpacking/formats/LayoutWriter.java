package org.packwright.binpacking.formats;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.model.BinType;
import org.packwright.api.variant.Format;
import org.packwright.binpacking.order.Order;

/** Writes an order as rows of numbers, and keeps account of what a layout cannot hold. */
final class LayoutWriter {
  /** What a layout may have room for. */
  enum Feature {
    BIN_TYPES,
    STOCK,
    LEAST_COUNTS,
    OPTIONAL_ITEMS,
    ALTERNATIVES
  }

  /** Stands for any number of dimensions. */
  static final int ANY = 0;

  private static final long MOST_ROWS = 10_000_000;

  private final String format;
  private final Order order;
  private final List<String> losses = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  /**
   * Starts a file.
   *
   * @throws InputException if the layout would stand for another problem
   */
  LayoutWriter(Format format, Instance instance, int dimensions, Feature... features) {
    this.format = format.descriptor().id();
    refuse(!instance.variant().equals("bin-packing"), "a " + instance.variant() + " problem");
    order = Order.of(instance);
    List<Feature> held = List.of(features);
    List<Order.Bin> bins = order.bins();
    List<Order.Item> items = order.items();
    refuse(
        dimensions != ANY && dimensions != order.dimensions(),
        order.dimensions() + "-dimensional items");
    refuse(!held.contains(Feature.BIN_TYPES) && bins.size() > 1, "several bin types");
    refuse(
        !held.contains(Feature.OPTIONAL_ITEMS) && items.stream().anyMatch(Order.Item::optional),
        "optional items");
    refuse(
        !held.contains(Feature.ALTERNATIVES)
            && items.stream().anyMatch(item -> item.shapes().size() > 1),
        "alternative sizes");
    refuse(
        order.materials().size() > 1
            || bins.stream().anyMatch(bin -> !order.materials().stream().allMatch(bin::takes)),
        "several materials");
    refuse(
        bins.stream().anyMatch(bin -> bin.maxItems() != BinType.UNLIMITED),
        "a limit on the pieces in a bin");
    refuse(
        bins.stream().anyMatch(bin -> bin.usable().getFirst().signum() < 0),
        "a trim that leaves nothing of a bin");
    lose(
        order.materials().stream().anyMatch(material -> !material.isEmpty()),
        "the name of the material");
    lose(
        bins.stream().anyMatch(bin -> bin.trim().signum() > 0),
        "the trim, which is taken off the capacity instead");
    lose(order.goal().then().isPresent(), "the second stage");
    lose(!order.notation().unit().isEmpty(), "the unit");
    lose(
        !held.contains(Feature.BIN_TYPES) && bins.getFirst().cost().compareTo(BigDecimal.ONE) != 0,
        "the cost of a bin");
    lose(
        !held.contains(Feature.STOCK)
            && bins.stream().anyMatch(bin -> bin.max() != BinType.UNLIMITED),
        "the limited stock of bins");
    lose(
        !held.contains(Feature.LEAST_COUNTS) && bins.stream().anyMatch(bin -> bin.min() > 0),
        "the least counts of bins");
    lose(order.maxBins() != BinType.UNLIMITED, "the limit on all bins together");
    lose(order.kerf().signum() > 0, "the kerf, which is added to every size and capacity instead");
    lose(
        IntStream.range(0, items.size())
                .anyMatch(i -> !items.get(i).id().equals(Integer.toString(i + 1)))
            || IntStream.range(0, bins.size())
                .anyMatch(t -> !bins.get(t).id().equals(Integer.toString(t + 1))),
        "the names of items and bins");
  }

  private void refuse(boolean present, String what) {
    if (present) {
      throw new InputException("the format " + format + " cannot hold " + what + "; JSON can");
    }
  }

  private void lose(boolean present, String what) {
    if (present) {
      losses.add(what);
    }
  }

  Order order() {
    return order;
  }

  /** One entry for each copy, for layouts without counts. */
  List<Order.Item> copies() {
    refuse(copyCount() > MOST_ROWS, "more than " + MOST_ROWS + " items, as it lists each copy");
    lose(
        order.items().stream().anyMatch(item -> item.count() != 1),
        "the counts, as each copy gets a row");
    return order.items().stream()
        .flatMap(item -> Collections.nCopies((int) item.count(), item).stream())
        .toList();
  }

  /** A type's stock, with as many bins as items in place of no limit. */
  long stock(Order.Bin bin) {
    return bin.max() == BinType.UNLIMITED ? Math.max(bin.min(), copyCount()) : bin.max();
  }

  private long copyCount() {
    return order.items().stream().mapToLong(Order.Item::count).sum();
  }

  /** A size or capacity as cells, kerf included. */
  String size(List<BigDecimal> amounts) {
    return IntStream.range(0, amounts.size())
        .mapToObj(d -> Order.plain(order.withKerf(amounts, d)))
        .collect(Collectors.joining(" "));
  }

  void row(Object... cells) {
    StringJoiner row = new StringJoiner(" ", "", "\n");
    for (Object cell : cells) {
      row.add(cell instanceof BigDecimal number ? Order.plain(number) : cell.toString());
    }
    text.append(row);
  }

  Format.Written written() {
    return new Format.Written(
        text.toString().getBytes(StandardCharsets.UTF_8), List.copyOf(losses));
  }
}
