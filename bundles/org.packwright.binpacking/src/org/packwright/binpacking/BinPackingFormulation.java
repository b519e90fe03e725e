package org.packwright.binpacking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.model.Column;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Objective;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.variant.Decomposition;
import org.packwright.api.variant.Formulation;
import org.packwright.binpacking.order.Order;

/** An order as a pattern problem: bin costs plus the profits lost on the items left out. */
final class BinPackingFormulation implements Formulation {
  private static final long MOST_COPIES_IN_A_BIN = 1_000_000_000;

  private final Order order;
  private final List<EqualSizedItems> groups;
  private final BinTypesByMaterial types;
  private final AlternativeSizesRule alternatives;
  private final PatternProblem problem;
  private final StockPreference preference;
  private final boolean substitutes;

  BinPackingFormulation(Order order) {
    this.order = order;
    List<Order.Item> items = PackableItems.of(order);
    IntegerScaling scaling = new IntegerScaling(order, items);
    groups = EqualSizedItems.of(items, scaling);
    types = new BinTypesByMaterial(order, groups, scaling);
    List<ItemClass> classes = groups.stream().map(EqualSizedItems::itemClass).toList();
    PatternProblem plain =
        PatternProblem.of(classes, types.types(), List.of(objective(classes, scaling.money())))
            .withMaxBins(types.stockRows().isEmpty() ? order.maxBins() : mostUsefulBins())
            .with(types.stockRows());
    checkCounts(plain);
    alternatives = new AlternativeSizesRule(groups, plain);
    problem =
        groups.stream().anyMatch(group -> group.sizes().size() > 1)
            ? plain.with(alternatives)
            : plain;
    preference = new StockPreference(order);
    substitutes = problem.rows().isEmpty() && preference.hasSubstitutes();
  }

  private Objective objective(List<ItemClass> classes, CommonDivisor money) {
    LinearTerm costs = types.perBin(bin -> money.count(bin.cost()));
    String name = order.goal().leastMaterial() ? "material" : "cost";
    List<ItemClass> optional = classes.stream().filter(item -> !item.optional().isEmpty()).toList();
    long profit = optional.stream().mapToLong(ItemClass::penalty).sum();
    Measure measure =
        optional.isEmpty()
            ? Measure.of(name, costs)
            : new Measure(name + " minus profit", costs, Measure.Skipped.PENALTY);
    return new Objective(
        measure, money.amount(), money.amount().multiply(BigDecimal.valueOf(-profit)));
  }

  private void checkCounts(PatternProblem plain) {
    long least = order.bins().stream().mapToLong(Order.Bin::min).sum();
    if (least > plain.maxBins()) {
      throw new InfeasibleException(
          "the bin types' \"min\" counts add up to %s, but \"maxBins\" is %s"
              .formatted(least, plain.maxBins()));
    }
    for (int i = 0; i < groups.size(); i++) {
      for (int t = 0;
          plain.item(i).count() > MOST_COPIES_IN_A_BIN && t < plain.binTypes().size();
          t++) {
        if (plain.mostCopies(t, i) > MOST_COPIES_IN_A_BIN) {
          Order.Item item = groups.get(i).members().getFirst().item();
          throw new InputException(
              item.line(),
              "item \"%s\": one bin could hold more than %s copies, which would overflow; pack them in bundles"
                  .formatted(item.id(), MOST_COPIES_IN_A_BIN));
        }
      }
    }
  }

  @Override
  public PatternProblem problem() {
    return problem;
  }

  @Override
  public Packing tidy(Packing packing) {
    return types.withLeastCounts(
        substitutes ? preference.applyTo(packing, problem, types) : packing);
  }

  @Override
  public Optional<Decomposition> decomposition() {
    boolean needed =
        order.goal().then().isPresent()
            || order.materials().size() > 1
            || !preference.tieBreaks().isEmpty();
    return needed ? Optional.of(new OrderDecomposition(this)) : Optional.empty();
  }

  /**
   * Bins beyond these are empty. Where rows reward empty bins that are free, a search needs the
   * limit to end.
   */
  long mostUsefulBins() {
    long pieces = order.items().stream().mapToLong(Order.Item::count).sum();
    return Math.min(
        order.maxBins(), pieces + order.bins().stream().mapToLong(Order.Bin::min).sum());
  }

  Order order() {
    return order;
  }

  BinTypesByMaterial types() {
    return types;
  }

  /** The reverse of {@link #bins}. */
  Packing packingOf(List<Fields> bins) {
    Map<String, Integer> classes = new HashMap<>();
    for (int i = 0; i < groups.size(); i++) {
      for (EqualSizedItems.Member member : groups.get(i).members()) {
        classes.put(member.item().id(), i);
      }
    }
    Map<Column, Long> columns = new LinkedHashMap<>();
    for (Fields bin : bins) {
      List<Fields> entries = bin.rows("items");
      int[] items =
          entries.stream()
              .mapToInt(entry -> Objects.requireNonNull(classes.get(entry.text("id"))))
              .toArray();
      int[] counts = entries.stream().mapToInt(entry -> (int) entry.whole("count")).toArray();
      int type =
          types.typeOf(bin.text("type"), items.length == 0 ? "" : groups.get(items[0]).material());
      columns.merge(
          Column.ofEntries(type, items, counts, items.length), bin.whole("count"), Long::sum);
    }
    return new Packing(columns);
  }

  @Override
  public List<Fields> bins(Packing packing) {
    ItemAssignment assignment = new ItemAssignment(groups);
    List<Fields> bins = new ArrayList<>();
    List<Column> columns = new ArrayList<>(packing.bins().keySet());
    columns.sort(Comparator.comparingInt(Column::binType));
    for (Column column : columns) {
      int[][] choice =
          problem.restrictions().isEmpty()
              ? onlyChoice(column)
              : alternatives.choose(column).orElseThrow();
      String type = types.bin(column.binType()).id();
      for (long left = packing.bins().getOrDefault(column, 0L); left > 0; ) {
        long run = assignment.equalBins(column, left);
        bins.add(
            Fields.of("type", type, "count", run, "items", assignment.assign(column, choice, run)));
        left -= run;
      }
    }
    return bins;
  }

  private static int[][] onlyChoice(Column column) {
    int[][] choice = new int[column.size()][];
    Arrays.setAll(choice, k -> new int[] {column.count(k)});
    return choice;
  }
}
