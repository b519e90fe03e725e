package org.packwright.tests.binpacking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;

/**
 * The best values of a small order in its JSON form, by trying every way to put its pieces into
 * bins. It knows materials, trim, most pieces and both second stages. Amounts must be exact as
 * doubles.
 */
final class PlanOracle {
  private record Bin(Fields type, List<Fields> pieces) {}

  private final Fields order;
  private final List<Fields> types;
  private final List<Fields> copies = new ArrayList<>();
  private final List<Bin> bins = new ArrayList<>();
  private double[] best = {};

  private PlanOracle(Fields order) {
    this.order = order;
    types = order.rows("bins");
    order
        .rows("items")
        .forEach(item -> copies.addAll(Collections.nCopies((int) item.whole("count", 1), item)));
  }

  /**
   * The stages' values and then the length of the stock, least in this order; none if infeasible.
   */
  static List<Double> best(Instance instance) {
    PlanOracle oracle = new PlanOracle(instance.data());
    oracle.place(0, 0);
    return DoubleStream.of(oracle.best).boxed().toList();
  }

  private static double amount(Fields row, String key, double fallback) {
    return row.has(key) ? row.numbers(key).getFirst().doubleValue() : fallback;
  }

  private void place(int next, double profit) {
    if (next == copies.size()) {
      value(profit);
      return;
    }
    Fields piece = copies.get(next);
    boolean optional = piece.flag("optional", false);
    if (optional) {
      place(next + 1, profit);
    }
    double earned = profit + (optional ? amount(piece, "profit", 0) : 0);
    for (Bin bin : List.copyOf(bins)) {
      bin.pieces().add(piece);
      if (isValid(bin)) {
        place(next + 1, earned);
      }
      bin.pieces().removeLast();
    }
    for (Fields type : types) {
      bins.add(new Bin(type, new ArrayList<>(List.of(piece))));
      if (isValid(bins.getLast()) && used(type) <= type.whole("max", Long.MAX_VALUE)) {
        place(next + 1, earned);
      }
      bins.removeLast();
    }
  }

  private long used(Fields type) {
    return bins.stream().filter(bin -> bin.type() == type).count();
  }

  private static double load(Bin bin, int dimension) {
    return bin.pieces().stream()
        .mapToDouble(piece -> piece.numbers("size").get(dimension).doubleValue())
        .sum();
  }

  private double leftover(Bin bin) {
    return amount(bin.type(), "capacity", 0)
        - 2 * amount(bin.type(), "trim", 0)
        - load(bin, 0)
        - amount(order, "kerf", 0) * Math.max(0, bin.pieces().size() - 1);
  }

  private boolean isValid(Bin bin) {
    String material = bin.type().text("material", bin.pieces().getFirst().text("material", ""));
    List<BigDecimal> capacity = bin.type().numbers("capacity");
    return leftover(bin) >= 0
        && (capacity.size() == 1 || load(bin, 1) <= capacity.get(1).doubleValue())
        && bin.pieces().size() <= bin.type().whole("maxItems", Long.MAX_VALUE)
        && bin.pieces().stream().allMatch(piece -> piece.text("material", "").equals(material));
  }

  private void value(double profit) {
    List<Bin> all = new ArrayList<>(bins);
    for (Fields type : types) {
      all.addAll(
          Collections.nCopies(
              (int) Math.max(0, type.whole("min", 0) - used(type)), new Bin(type, List.of())));
    }
    double length = all.stream().mapToDouble(bin -> amount(bin.type(), "capacity", 0)).sum();
    double cost =
        order.text("minimize", "").equals("material")
            ? length
            : all.stream().mapToDouble(bin -> amount(bin.type(), "cost", 1)).sum();
    double[] values =
        switch (order.text("then", "")) {
          case "balance" ->
              new double[] {
                cost - profit,
                all.stream().mapToDouble(bin -> load(bin, 0)).reduce(0, Math::max),
                length
              };
          case "longest-offcut" ->
              new double[] {
                cost - profit,
                0 - all.stream().mapToDouble(this::leftover).reduce(0, Math::max),
                length
              };
          default -> new double[] {cost - profit, length};
        };
    if (all.size() <= order.whole("maxBins", Long.MAX_VALUE)
        && (best.length == 0 || Arrays.compare(values, best) < 0)) {
      best = values;
    }
  }
}
