package org.packwright.trucks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.variant.Report;
import org.packwright.trucks.heuristic.BusinessToday;
import org.packwright.trucks.model.TruckStages;
import org.packwright.trucks.order.Load;
import org.packwright.trucks.order.Order;
import org.packwright.trucks.order.Plan;
import org.packwright.trucks.order.Product;
import org.packwright.trucks.order.Splitting;

/** A plan as a dispatcher's list: a row for each product on each truck, zone by zone. */
final class LoadingList {
  private static final List<String> HEADINGS =
      List.of(
          "Truck",
          "Type",
          "Truck weight",
          "Truck pallets",
          "Product",
          "Zone",
          "Pallets",
          "Weight",
          "Split");

  private LoadingList() {}

  static Report of(Plan plan) {
    List<List<String>> rows = new ArrayList<>();
    long number = 1;
    for (Load load : plan.loads()) {
      List<String> truck =
          List.of(
              load.numbersFrom(number),
              load.type().id(),
              Order.plain(load.weight()),
              Long.toString(load.pallets()));
      for (var entry : load.byZone()) {
        rows.add(
            Stream.concat(truck.stream(), cells(plan, entry.getKey(), entry.getValue())).toList());
      }
      number += load.trucks();
    }
    return new Report(summary(plan), HEADINGS, rows);
  }

  private static Stream<String> cells(Plan plan, Product product, long pallets) {
    long trucks = plan.trucksWith(product);
    return Stream.of(
        product.id(),
        product.category().id(),
        Long.toString(pallets),
        Order.plain(product.weightOf(pallets)),
        trucks > 1 ? product.pallets() + " pallets on " + trucks + " trucks" : "");
  }

  private static List<String> summary(Plan plan) {
    List<Long> values = plan.values();
    if (plan.loads().isEmpty()) {
      return List.of("There is nothing to load.");
    }
    List<String> summary = new ArrayList<>(List.of(fleet(values) + ".", fill(plan)));
    if (plan.order().splitting() != Splitting.FORBIDDEN) {
      summary.add(splits(plan));
    }
    summary.add(saving(plan));
    return summary;
  }

  private static String fleet(List<Long> values) {
    return "%s: %s refrigerated, of which %s with frozen and %s with standard goods"
        .formatted(
            counted(values.get(TruckStages.TRUCKS), "truck"),
            values.get(TruckStages.REFRIGERATED),
            values.get(TruckStages.FROZEN),
            values.get(TruckStages.MIXED));
  }

  private static String fill(Plan plan) {
    Order order = plan.order();
    double trucks = plan.values().getFirst().doubleValue();
    double weight =
        order.products().stream().mapToDouble(p -> p.weightOf(p.pallets()).doubleValue()).sum();
    double pallets = order.products().stream().mapToDouble(Product::pallets).sum();
    return String.format(
        Locale.ROOT,
        "They use %.1f%% of their weight limit and %.1f%% of their pallet spaces.",
        100 * weight / trucks / order.weightLimit().doubleValue(),
        100 * pallets / trucks / order.palletLimit());
  }

  private static String splits(Plan plan) {
    List<Product> split =
        plan.order().products().stream().filter(p -> plan.trucksWith(p) > 1).toList();
    long splits = split.stream().mapToLong(product -> plan.trucksWith(product) - 1).sum();
    return split.isEmpty()
        ? "No product is split."
        : "%s of %s: %s."
            .formatted(
                counted(splits, "split"),
                counted(split.size(), "product"),
                split.stream().map(Product::id).collect(Collectors.joining(", ")));
  }

  private static String saving(Plan plan) {
    PatternProblem problem = new TruckFormulation(plan.order()).problem();
    Packing packing = BusinessToday.pack(problem);
    List<Long> today =
        TruckStages.COUNTS.stream().map(count -> problem.valueOf(count, packing)).toList();
    return "Business Today needs %s. This plan has %s and %s."
        .formatted(
            fleet(today),
            difference(
                plan.values().get(TruckStages.TRUCKS) - today.get(TruckStages.TRUCKS), "truck"),
            difference(
                plan.values().get(TruckStages.REFRIGERATED) - today.get(TruckStages.REFRIGERATED),
                "refrigerated truck"));
  }

  private static String difference(long change, String noun) {
    return change == 0
        ? "as many " + noun + "s"
        : counted(Math.abs(change), noun) + (change < 0 ? " fewer" : " more");
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
