package org.packwright.trucks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.packwright.api.variant.Drawing;
import org.packwright.api.variant.Drawing.Rectangle;
import org.packwright.api.variant.Drawing.Style;
import org.packwright.trucks.order.Category;
import org.packwright.trucks.order.Load;
import org.packwright.trucks.order.Order;
import org.packwright.trucks.order.Plan;
import org.packwright.trucks.order.Product;

/**
 * A panel for each load, in percent of a truck: the deck with the products by temperature zone, as
 * long as their pallet spaces, and below it a bar of the same products by weight.
 */
final class TruckDrawing {
  private record Band(double top, double height, double limit, String resource) {}

  private static final double LENGTH = 100;
  private static final double DECK = 12;
  private static final double GAP = 1;
  private static final double BAR = 4;

  private TruckDrawing() {}

  static Drawing of(Plan plan) {
    List<Drawing.Panel> panels = new ArrayList<>();
    long number = 1;
    for (Load load : plan.loads()) {
      panels.add(panel(plan, load, number));
      number += load.trucks();
    }
    Map<Integer, String> legend = new TreeMap<>();
    for (Category category : Category.values()) {
      legend.put(colourOf(category), category.id());
    }
    return new Drawing(panels, legend);
  }

  /** Palettes start with blue, which suits frozen goods. */
  private static int colourOf(Category category) {
    return (category.ordinal() + 1) % Category.values().length;
  }

  private static Drawing.Panel panel(Plan plan, Load load, long number) {
    Order order = plan.order();
    String pallets = load.pallets() + " of " + order.palletLimit() + " pallets";
    String weight =
        "weight " + Order.plain(load.weight()) + " of " + Order.plain(order.weightLimit());
    Band deck = new Band(0, DECK, order.palletLimit(), "pallet spaces");
    Band bar = new Band(DECK + GAP, BAR, order.weightLimit().doubleValue(), "weight");
    List<Rectangle> rectangles = new ArrayList<>();
    rectangles.add(new Rectangle(0, deck.top, LENGTH, DECK, Style.CONTAINER, 0, "", pallets));
    rectangles.add(new Rectangle(0, bar.top, LENGTH, BAR, Style.CONTAINER, 0, "", weight));
    double spaces = 0;
    double carried = 0;
    for (var entry : load.byZone()) {
      Product product = entry.getKey();
      long count = entry.getValue();
      BigDecimal mass = product.weightOf(count);
      String share = plan.trucksWith(product) > 1 ? count + " of " + product.pallets() : "" + count;
      String tooltip =
          "%s, %s: %s %s, weight %s"
              .formatted(
                  product.id(),
                  product.category().id(),
                  share,
                  product.pallets() == 1 ? "pallet" : "pallets",
                  Order.plain(mass));
      String label =
          plan.trucksWith(product) > 1 ? product.id() + " (" + share + ")" : product.id();
      rectangles.add(goods(deck, spaces, (double) count, product, label, tooltip));
      rectangles.add(goods(bar, carried, mass.doubleValue(), product, "", tooltip));
      spaces += (double) count;
      carried += mass.doubleValue();
    }
    if (load.pallets() < order.palletLimit()) {
      rectangles.add(unused(deck, spaces));
    }
    if (load.weight().compareTo(order.weightLimit()) < 0) {
      rectangles.add(unused(bar, carried));
    }
    String caption =
        "%s %s, %s: %s, %s"
            .formatted(
                load.trucks() == 1 ? "Truck" : "Trucks",
                load.numbersFrom(number),
                load.type().id(),
                pallets,
                weight);
    return new Drawing.Panel(caption, LENGTH, DECK + GAP + BAR, rectangles);
  }

  private static Rectangle goods(
      Band band, double from, double amount, Product product, String label, String tooltip) {
    double scale = LENGTH / band.limit;
    int colour = colourOf(product.category());
    return new Rectangle(
        from * scale, band.top, amount * scale, band.height, Style.ITEM, colour, label, tooltip);
  }

  private static Rectangle unused(Band band, double used) {
    double from = Math.min(LENGTH, used * LENGTH / band.limit);
    return new Rectangle(
        from, band.top, LENGTH - from, band.height, Style.WASTE, 0, "", "unused " + band.resource);
  }
}
