package org.packwright.binpacking.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.packwright.api.variant.Report;
import org.packwright.binpacking.order.Goal;
import org.packwright.binpacking.order.LengthNotation;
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
    plan.order().goal().then().ifPresent(stage -> summary.add(secondStage(plan, stage)));
    if (plan.order().items().stream().anyMatch(Order.Item::optional)) {
      summary.add(optionalItems(plan));
    }
    boolean materials = plan.hasMaterials();
    List<List<String>> rows = new ArrayList<>();
    for (CuttingPattern pattern : CuttingPattern.of(plan)) {
      rows.add(after(materials, pattern.first().material(), row(plan, pattern)));
    }
    return new Report(
        summary, after(materials, "Material", List.of("Count", "Bin", "Items", "Left over")), rows);
  }

  /** Cells, with one more in front if it is wanted. */
  static List<String> after(boolean wanted, String first, List<String> cells) {
    return wanted ? Stream.concat(Stream.of(first), cells.stream()).toList() : cells;
  }

  /** A bin type's id and capacity; just the capacity if the id is its position. */
  static String label(Order order, Order.Bin bin) {
    String capacity = order.written(bin.capacity());
    if (!isNamed(order, bin)) {
      return capacity;
    }
    return (bin.id().chars().allMatch(Character::isDigit) ? "type " : "")
        + bin.id()
        + " "
        + (bin.capacity().size() == 1 ? "(" + capacity + ")" : capacity);
  }

  /** Whether a type's id tells people something that its capacity and material do not. */
  static boolean isNamed(Order order, Order.Bin bin) {
    return !bin.id().equals(order.written(bin.capacity()))
        && (!bin.id().equals(Integer.toString(order.bins().indexOf(bin) + 1))
            || order.bins().stream()
                    .filter(other ->
                        other.capacity().equals(bin.capacity())
                            && (other.takes(bin.material()) || bin.takes(other.material())))
                    .count()
                > 1);
  }

  private static List<String> row(Plan plan, CuttingPattern pattern) {
    Order order = plan.order();
    List<BigDecimal> free =
        IntStream.range(0, order.dimensions())
            .mapToObj(d -> plan.free(pattern.first(), d))
            .toList();
    StringJoiner items = new StringJoiner(", ").setEmptyValue("nothing");
    pattern
        .pieces()
        .forEach(pieces ->
            items.add(
                times(pieces.count(), CuttingPattern.label(order, pieces.size(), pieces.names()))));
    return List.of(
        Long.toString(pattern.count()),
        label(order, pattern.first().bin()),
        items.toString(),
        order.written(free));
  }

  static String times(long count, String what) {
    return count == 1 ? what : count + " × " + what;
  }

  private static String bins(Plan plan) {
    Map<String, Long> used = PlanCheck.used(plan);
    long total = used.values().stream().mapToLong(Long::longValue).sum();
    boolean priced =
        plan.order().bins().stream()
            .anyMatch(bin ->
                bin.price().filter(price -> price.compareTo(BigDecimal.ONE) != 0).isPresent());
    long items = LongStream.of(PlanCheck.packed(plan)).sum();
    return "%s in %s%s."
        .formatted(
            counted(items, "item"),
            counted(total, "bin"),
            priced ? ", at a cost of " + StockList.price(plan.order(), plan.runs()) : "");
  }

  private static String usage(Plan plan) {
    LengthNotation notation = plan.order().notation();
    StringJoiner sentence = new StringJoiner("; ", "", ".");
    sentence.add(
        "The items fill " + StockList.yieldOf(plan.order(), plan.runs()) + " of the capacity");
    if (plan.order().kerf().signum() > 0) {
      sentence.add("each cut between two takes " + notation.write(plan.order().kerf()));
    }
    List<String> trims =
        plan.runs().stream()
            .map(run -> run.bin().trim())
            .distinct()
            .sorted()
            .map(notation::write)
            .toList();
    if (plan.runs().stream().anyMatch(run -> run.bin().trim().signum() > 0)) {
      sentence.add("each end is trimmed by " + String.join(" or ", trims));
    }
    boolean saysUnit = !notation.impliedUnit().isEmpty();
    return sentence + (saysUnit ? " Lengths are in " + notation.impliedUnit() + "." : "");
  }

  private static String secondStage(Plan plan, Goal.SecondStage stage) {
    String length = plan.order().notation().write(plan.checkedValues().get(1).abs());
    return (stage == Goal.SecondStage.BALANCE ? "The fullest bin holds " : "The longest offcut is ")
        + length
        + ".";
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
            times(
                left,
                CuttingPattern.label(
                    plan.order(), item.size(), Map.of(item.named() ? item.id() : "", left))));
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
