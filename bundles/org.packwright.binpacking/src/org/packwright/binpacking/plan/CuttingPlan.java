package org.packwright.binpacking.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.packwright.api.variant.Report;
import org.packwright.binpacking.order.Order;

/** A plan as a table to work from. */
final class CuttingPlan {
  private static final int MOST_NAMED = 10;

  private CuttingPlan() {}

  static Report of(Plan plan) {
    List<String> summary = new ArrayList<>();
    summary.add(bins(plan));
    if (!plan.runs().isEmpty()) {
      summary.add(usage(plan));
    }
    if (plan.order().items().stream().anyMatch(Order.Item::optional)) {
      summary.add(optionalItems(plan));
    }
    List<List<String>> rows = plan.runs().stream().map(run -> row(plan, run)).toList();
    return new Report(summary, List.of("Count", "Bin", "Items", "Left over"), rows);
  }

  /** A bin type's id and capacity. */
  static String label(Order.Bin bin) {
    String capacity = Order.plain(bin.capacity());
    if (bin.id().equals(capacity)) {
      return capacity;
    }
    return (bin.id().chars().allMatch(Character::isDigit) ? "type " : "")
        + bin.id()
        + " "
        + (bin.capacity().size() == 1 ? "(" + capacity + ")" : capacity);
  }

  private static List<String> row(Plan plan, Plan.EqualBins run) {
    Map<String, Long> pieces = new LinkedHashMap<>();
    run.pieces().forEach(piece -> pieces.merge(piece.label(), piece.count(), Long::sum));
    StringJoiner items = new StringJoiner(", ").setEmptyValue("nothing");
    pieces.forEach((label, count) -> items.add(count == 1 ? label : count + " × " + label));
    List<BigDecimal> free =
        IntStream.range(0, plan.order().dimensions()).mapToObj(d -> plan.free(run, d)).toList();
    return List.of(
        Long.toString(run.count()), label(run.bin()), items.toString(), Order.plain(free));
  }

  private static String bins(Plan plan) {
    Map<String, Long> used = PlanCheck.used(plan);
    long total = used.values().stream().mapToLong(Long::longValue).sum();
    StringJoiner byType = new StringJoiner(", ", " (", ")").setEmptyValue("");
    if (plan.order().bins().size() > 1) {
      used.forEach((id, count) -> byType.add(count + " of type " + id));
    }
    boolean priced =
        plan.order().bins().stream().anyMatch(bin -> bin.cost().compareTo(BigDecimal.ONE) != 0);
    long items = LongStream.of(PlanCheck.packed(plan)).sum();
    return "%s in %s%s%s."
        .formatted(
            counted(items, "item"),
            counted(total, "bin"),
            byType,
            priced ? ", at a cost of " + Order.plain(PlanCheck.cost(plan)) : "");
  }

  private static String usage(Plan plan) {
    StringJoiner shares = new StringJoiner(", ");
    for (int d = 0; d < plan.order().dimensions(); d++) {
      double load = 0;
      double capacity = 0;
      for (Plan.EqualBins run : plan.runs()) {
        load += run.load(d).doubleValue() * run.count();
        capacity += run.bin().capacity().get(d).doubleValue() * run.count();
      }
      shares.add(String.format(Locale.ROOT, "%.1f%%", capacity == 0 ? 0 : 100 * load / capacity));
    }
    BigDecimal kerf = plan.order().kerf();
    return "The items fill %s of the capacity%s."
        .formatted(
            shares, kerf.signum() > 0 ? "; each cut between two takes " + Order.plain(kerf) : "");
  }

  private static String optionalItems(Plan plan) {
    long[] packed = PlanCheck.packed(plan);
    List<String> missing = new ArrayList<>();
    long unnamed = 0;
    for (int i = 0; i < packed.length; i++) {
      Order.Item item = plan.order().items().get(i);
      long left = item.count() - packed[i];
      if (left > 0 && missing.size() < MOST_NAMED) {
        missing.add(
            (left > 1 ? left + " × " : "")
                + new Plan.Piece(i, item, item.shapes().getFirst(), left).label());
      } else {
        unnamed += left;
      }
    }
    return "Optional items earn %s. Left out: %s%s."
        .formatted(
            Order.plain(PlanCheck.profit(plan)),
            missing.isEmpty() ? "none" : String.join(", ", missing),
            unnamed > 0 ? " and " + unnamed + " more" : "");
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
