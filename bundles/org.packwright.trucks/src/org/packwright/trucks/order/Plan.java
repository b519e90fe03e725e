package org.packwright.trucks.order;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;

/** Loads that carry exactly an order. It is checked against the order alone, in exact decimals. */
public final class Plan {
  private final Order order;
  private final Map<String, Product> products = new HashMap<>();
  private final List<Load> loads = new ArrayList<>();
  private final Map<Product, Long> trucksWith = new HashMap<>();

  private Plan(Order order) {
    this.order = order;
    order.products().forEach(product -> products.put(product.id(), product));
  }

  /**
   * Reads the bins of a result.
   *
   * @throws InputException naming what is wrong with them
   */
  public static Plan from(Order order, List<Fields> bins) {
    Plan plan = new Plan(order);
    long number = 1;
    for (Fields bin : bins) {
      number += plan.add(bin, "truck " + number).trucks();
    }
    plan.checkTotals();
    return plan;
  }

  public Order order() {
    return order;
  }

  public List<Load> loads() {
    return Collections.unmodifiableList(loads);
  }

  /** How many trucks carry a product. */
  public long trucksWith(Product product) {
    return trucksWith.getOrDefault(product, 0L);
  }

  /** The value in each stage of the objective. */
  public List<Long> values() {
    List<Long> values = new ArrayList<>();
    for (int stage = 0; stage < TruckType.COUNTED_STAGES; stage++) {
      long trucks = 0;
      for (Load load : loads) {
        trucks += load.trucks() * load.type().countIn(stage);
      }
      values.add(trucks);
    }
    if (order.splitting() != Splitting.FORBIDDEN) {
      values.add(trucksWith.values().stream().mapToLong(order.splitting()::costOf).sum());
    }
    return values;
  }

  private Load add(Fields bin, String name) {
    Map<Product, Long> pallets = new LinkedHashMap<>();
    for (Fields item : bin.rows("items")) {
      Product product = products.get(item.text("id"));
      if (product == null) {
        throw item.fault(name + " carries \"" + item.text("id") + "\", which was not ordered");
      }
      pallets.merge(product, count(item, name), Long::sum);
    }
    Load load = new Load(count(bin, name), pallets);
    checkLimits(load, bin, name);
    checkLabels(load, bin, name);
    loads.add(load);
    pallets.keySet().forEach(product -> trucksWith.merge(product, load.trucks(), Long::sum));
    return load;
  }

  private static long count(Fields json, String name) {
    long count = json.whole("count", 1);
    if (count < 1 || count > Order.MOST_PALLETS) {
      throw json.fault(
          name + ": \"count\" must be from 1 to " + Order.MOST_PALLETS + ", not " + count);
    }
    return count;
  }

  private void checkLimits(Load load, Fields bin, String name) {
    if (load.pallets() > order.palletLimit()) {
      throw bin.fault(
          name + " has " + load.pallets() + " pallets, but room for " + order.palletLimit());
    }
    if (load.weight().compareTo(order.weightLimit()) > 0) {
      throw bin.fault(
          "%s is overweight: it carries %s of %s"
              .formatted(name, Order.plain(load.weight()), Order.plain(order.weightLimit())));
    }
  }

  /** Type, weight and pallets follow from the goods; if they are stated, they must be true. */
  private static void checkLabels(Load load, Fields bin, String name) {
    String type = load.type().id();
    if (!bin.text("type", type).equals(type)) {
      throw bin.fault(
          name + " is called \"" + bin.text("type") + "\", but its goods make it \"" + type + "\"");
    }
    if (bin.whole("pallets", load.pallets()) != load.pallets()
        || bin.number("weight", load.weight()).compareTo(load.weight()) != 0) {
      throw bin.fault(
          "%s misstates its load, which is %s pallets of weight %s"
              .formatted(name, load.pallets(), Order.plain(load.weight())));
    }
  }

  private void checkTotals() {
    Map<Product, Long> loaded = new HashMap<>();
    for (Load load : loads) {
      load.palletsOf()
          .forEach((product, pallets) -> loaded.merge(product, pallets * load.trucks(), Long::sum));
    }
    for (Product product : order.products()) {
      long pallets = loaded.getOrDefault(product, 0L);
      if (pallets != product.pallets()) {
        throw new InputException(
            "%s pallets of product \"%s\" are loaded, but %s are ordered"
                .formatted(pallets, product.id(), product.pallets()));
      }
      if (order.splitting() == Splitting.FORBIDDEN && trucksWith(product) > 1) {
        throw new InputException(
            "product \"%s\" is on %s trucks, but splitting is forbidden"
                .formatted(product.id(), trucksWith(product)));
      }
    }
  }
}
