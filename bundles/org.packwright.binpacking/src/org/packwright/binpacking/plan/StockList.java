package org.packwright.binpacking.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.packwright.api.variant.Report;
import org.packwright.binpacking.order.Order;

/** What to buy or take from stock: a row for each material and bin type, and a total. */
final class StockList {
  private static final int MOST_OFFCUTS_LISTED = 6;

  private final Plan plan;
  private final Order order;
  private final boolean priced;

  /** With several dimensions, bins are no bars and what they have left is no offcut. */
  private final boolean bars;

  private StockList(Plan plan) {
    this.plan = plan;
    order = plan.order();
    priced = order.bins().stream().anyMatch(bin -> bin.price().isPresent());
    bars = order.dimensions() == 1;
  }

  static Report of(Plan plan) {
    return new StockList(plan).report();
  }

  private Report report() {
    Map<String, Map<Order.Bin, List<Plan.EqualBins>>> groups = new LinkedHashMap<>();
    order.materials().forEach(material -> groups.put(material, new LinkedHashMap<>()));
    for (Plan.EqualBins run : plan.runs()) {
      groups
          .computeIfAbsent(run.material(), _ -> new LinkedHashMap<>())
          .computeIfAbsent(run.bin(), _ -> new ArrayList<>())
          .add(run);
    }
    boolean materials = plan.hasMaterials();
    List<List<String>> rows = new ArrayList<>();
    groups.forEach((material, byType) ->
        byType.keySet().stream()
            .sorted(Comparator.comparing(Order.Bin::length).reversed())
            .forEach(bin -> {
              List<Plan.EqualBins> runs = byType.getOrDefault(bin, List.of());
              rows.add(
                  CuttingPlan.after(
                      materials,
                      material,
                      row(CuttingPlan.label(order, bin), runs, offcuts(runs))));
            }));
    if (rows.size() > 1) {
      rows.add(
          CuttingPlan.after(materials, "Total", row(materials ? "" : "Total", plan.runs(), "")));
    }
    List<String> headings =
        cells(
            bars ? "Stock" : "Bin",
            "Count",
            "Total length",
            "Cost",
            bars ? "Yield" : "Filled",
            "Offcuts that remain");
    return new Report(
        List.of(bars ? "What to buy or take from stock" : "The bins to use"),
        CuttingPlan.after(materials, "Material", headings),
        rows);
  }

  private List<String> row(String stock, List<Plan.EqualBins> runs, String offcuts) {
    return cells(
        stock,
        Long.toString(runs.stream().mapToLong(Plan.EqualBins::count).sum()),
        order.notation().write(sum(runs, run -> run.bin().length())),
        price(order, runs),
        yieldOf(order, runs),
        offcuts);
  }

  /** The cells of the columns that this order has. */
  private List<String> cells(
      String stock, String count, String length, String cost, String filled, String offcuts) {
    List<String> cells = new ArrayList<>(List.of(stock, count));
    if (bars) {
      cells.add(length);
    }
    if (priced) {
      cells.add(cost);
    }
    cells.add(filled);
    if (bars) {
      cells.add(offcuts);
    }
    return cells;
  }

  private static BigDecimal sum(
      List<Plan.EqualBins> runs, Function<Plan.EqualBins, BigDecimal> perBin) {
    return runs.stream()
        .map(run -> perBin.apply(run).multiply(BigDecimal.valueOf(run.count())))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** What bins cost in money, with the decimals of the finest price, and two if it has any. */
  static String price(Order order, List<Plan.EqualBins> runs) {
    BigDecimal unstated = order.goal().leastMaterial() ? BigDecimal.ZERO : BigDecimal.ONE;
    int places =
        order.bins().stream()
            .flatMap(bin -> bin.price().stream())
            .mapToInt(BigDecimal::scale)
            .max()
            .orElse(0);
    return sum(runs, run -> run.bin().price().orElse(unstated))
        .setScale(places > 0 ? Math.max(2, places) : 0)
        .toPlainString();
  }

  /** The share of each dimension of some bins that their pieces take. */
  static String yieldOf(Order order, List<Plan.EqualBins> runs) {
    StringJoiner shares = new StringJoiner(", ");
    for (int d = 0; d < order.dimensions(); d++) {
      double load = 0;
      double capacity = 0;
      for (Plan.EqualBins run : runs) {
        load += run.load(d).doubleValue() * run.count();
        capacity += run.bin().capacity().get(d).doubleValue() * run.count();
      }
      shares.add(String.format(Locale.ROOT, "%.1f%%", capacity == 0 ? 0 : 100 * load / capacity));
    }
    return shares.toString();
  }

  /** The longest first. What the last cut would take whole is no offcut. */
  private String offcuts(List<Plan.EqualBins> runs) {
    Map<BigDecimal, Long> lengths = new TreeMap<>(Comparator.reverseOrder());
    runs.forEach(run -> lengths.merge(plan.free(run, 0), run.count(), Long::sum));
    lengths.keySet().removeIf(length -> length.compareTo(order.kerf()) <= 0);
    String listed =
        lengths.entrySet().stream()
            .limit(MOST_OFFCUTS_LISTED)
            .map(entry ->
                CuttingPlan.times(entry.getValue(), order.notation().write(entry.getKey())))
            .collect(Collectors.joining(", "));
    long more =
        lengths.values().stream().skip(MOST_OFFCUTS_LISTED).mapToLong(Long::longValue).sum();
    return lengths.isEmpty() ? "none" : listed + (more > 0 ? " and " + more + " shorter" : "");
  }
}
