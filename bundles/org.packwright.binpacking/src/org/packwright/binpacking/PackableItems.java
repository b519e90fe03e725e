package org.packwright.binpacking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.packwright.api.model.InfeasibleException;
import org.packwright.binpacking.order.Order;

/** Finds the items that fit some bin in stock, and says why a required one does not. */
final class PackableItems {
  private PackableItems() {}

  /**
   * The wanted items, each with just the shapes that fit a bin in stock.
   *
   * @throws InfeasibleException if a required item has none
   */
  static List<Order.Item> of(Order order) {
    List<Order.Bin> stocked = order.bins().stream().filter(bin -> bin.max() > 0).toList();
    List<Order.Item> items = new ArrayList<>(order.items().size());
    for (Order.Item item : order.items()) {
      List<Order.Shape> shapes = fitting(item, stocked);
      if (item.count() > 0 && !shapes.isEmpty()) {
        items.add(shapes.size() == item.shapes().size() ? item : item.withShapes(shapes));
      } else if (item.count() > 0 && !item.optional()) {
        throw new InfeasibleException(obstacle(order, item));
      }
    }
    return items;
  }

  private static String obstacle(Order order, Order.Item item) {
    List<Order.Bin> suitable =
        order.bins().stream().filter(bin -> bin.takes(item.material())).toList();
    if (suitable.isEmpty()) {
      String stock =
          order.bins().stream()
              .map(bin -> '"' + bin.material() + '"')
              .distinct()
              .collect(Collectors.joining(", "));
      return item.material().isEmpty()
          ? "item \"%s\" names no material, but all stock is of one: %s".formatted(item.id(), stock)
          : "there is no stock of the material \"%s\", which item \"%s\" needs; the stock is of %s"
              .formatted(item.material(), item.id(), stock);
    }
    String unit = order.dimensions() == 1 ? order.notation().impliedUnit() : "";
    return "item \"%s\" of size %s fits no bin%s%s%s"
        .formatted(
            item.id(),
            item.shapes().stream()
                .map(shape -> (order.written(shape.size()) + " " + unit).strip())
                .collect(Collectors.joining(" or ")),
            item.material().isEmpty() ? "" : " of the material \"" + item.material() + '"',
            fitting(item, suitable).isEmpty() ? "" : " that is in stock",
            suitable.stream().anyMatch(bin -> bin.trim().signum() > 0)
                ? ", once its ends are trimmed"
                : "");
  }

  private static List<Order.Shape> fitting(Order.Item item, List<Order.Bin> bins) {
    List<Order.Shape> shapes = new ArrayList<>(1);
    for (Order.Shape shape : item.shapes()) {
      for (Order.Bin bin : bins) {
        if (bin.takes(item.material()) && fits(shape.size(), bin.usable())) {
          shapes.add(shape);
          break;
        }
      }
    }
    return shapes;
  }

  private static boolean fits(List<BigDecimal> size, List<BigDecimal> capacity) {
    for (int d = 0; d < size.size(); d++) {
      if (size.get(d).compareTo(capacity.get(d)) > 0) {
        return false;
      }
    }
    return true;
  }
}
