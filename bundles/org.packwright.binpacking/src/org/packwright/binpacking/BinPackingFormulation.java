package org.packwright.binpacking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Objective;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.variant.Formulation;
import org.packwright.binpacking.order.Order;

/** An order as a pattern problem: bin costs plus the profits lost on the items left out. */
final class BinPackingFormulation implements Formulation {
  private static final long MOST_COPIES_IN_A_BIN = 1_000_000_000;

  private final List<EqualSizedItems> groups;
  private final AlternativeSizesRule alternatives;
  private final PatternProblem problem;

  BinPackingFormulation(Order order) {
    List<Order.Item> items = packable(order);
    IntegerScaling scaling = new IntegerScaling(order, items);
    groups = EqualSizedItems.of(items, scaling);
    List<ItemClass> classes = groups.stream().map(EqualSizedItems::itemClass).toList();
    List<BinType> types =
        order.bins().stream()
            .map(bin ->
                BinType.of(bin.id(), scaling.size(bin.capacity())).limited(bin.min(), bin.max()))
            .toList();
    PatternProblem plain =
        PatternProblem.of(classes, types, List.of(objective(order, classes, scaling.money())))
            .withMaxBins(order.maxBins());
    checkCounts(plain);
    alternatives = new AlternativeSizesRule(groups, plain);
    problem =
        groups.stream().anyMatch(group -> group.sizes().size() > 1)
            ? plain.with(alternatives)
            : plain;
  }

  /** The wanted items, each with just the shapes that fit a bin in stock. */
  private static List<Order.Item> packable(Order order) {
    List<Order.Bin> stocked = order.bins().stream().filter(bin -> bin.max() > 0).toList();
    List<Order.Item> items = new ArrayList<>(order.items().size());
    for (Order.Item item : order.items()) {
      List<Order.Shape> shapes = fitting(item, stocked);
      if (item.count() > 0 && !shapes.isEmpty()) {
        items.add(
            shapes.size() == item.shapes().size()
                ? item
                : new Order.Item(
                    item.id(),
                    item.named(),
                    shapes,
                    item.count(),
                    item.optional(),
                    item.profit(),
                    item.line()));
      } else if (item.count() > 0 && !item.optional()) {
        throw new InfeasibleException(
            "item \"%s\" of size %s fits no bin%s"
                .formatted(
                    item.id(),
                    item.shapes().stream()
                        .map(shape -> Order.plain(shape.size()))
                        .collect(Collectors.joining(" or ")),
                    fitting(item, order.bins()).isEmpty() ? "" : " that is in stock"));
      }
    }
    return items;
  }

  private static List<Order.Shape> fitting(Order.Item item, List<Order.Bin> bins) {
    List<Order.Shape> shapes = new ArrayList<>(1);
    for (Order.Shape shape : item.shapes()) {
      for (Order.Bin bin : bins) {
        if (fits(shape.size(), bin.capacity())) {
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

  private static Objective objective(Order order, List<ItemClass> classes, CommonDivisor money) {
    long[] costs = order.bins().stream().mapToLong(bin -> money.count(bin.cost())).toArray();
    List<ItemClass> optional = classes.stream().filter(item -> !item.optional().isEmpty()).toList();
    long profit = optional.stream().mapToLong(ItemClass::penalty).sum();
    Measure measure =
        optional.isEmpty()
            ? Measure.of("cost", LinearTerm.perBin(costs))
            : new Measure("cost minus profit", LinearTerm.perBin(costs), Measure.Skipped.PENALTY);
    return new Objective(
        measure, money.amount(), money.amount().multiply(BigDecimal.valueOf(-profit)));
  }

  private void checkCounts(PatternProblem plain) {
    long least = plain.binTypes().stream().mapToLong(BinType::least).sum();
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
      String type = problem.binType(column.binType()).name();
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
