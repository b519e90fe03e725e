package org.packwright.proof;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.packwright.api.data.Fields;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Objective;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.variant.Formulation;
import org.packwright.binpacking.order.Order;

/** A model as a pattern problem, with the number that each of its rows has in a certificate. */
final class ModelFormulation implements Formulation {
  static final int COST_ROW = 1;

  /**
   * After it come the lower and the upper row of all bins, of each type, and of the marked bins.
   */
  private static final int USEFUL_BINS_ROW = 2;

  final OrderModel model;
  final Map<RowSide, Integer> rowNumbers = new HashMap<>();

  /** The highest cost that is of interest, if the question is only whether there is a packing. */
  final Optional<Long> mostCost;

  private final List<Row> rows = new ArrayList<>();
  private final PatternProblem problem;
  private int rowCount = USEFUL_BINS_ROW;

  ModelFormulation(OrderModel model, Optional<BigDecimal> highestValue) {
    this.model = model;
    List<ItemClass> classes = model.groups.stream().map(this::itemClass).toList();
    Objective objective = objective(classes);
    mostCost = highestValue.map(value -> model.price(value.subtract(objective.offset())));
    mostCost.ifPresent(most -> rows.add(Row.atMost(objective.measure(), most)));
    rowNumbers.put(new RowSide(objective.measure(), true), COST_ROW);
    numberRange(List.of(RowSide.ALL_BINS));
    model.order.bins().forEach(this::addStock);
    long useful = model.copies() + model.order.bins().stream().mapToLong(Order.Bin::min).sum();
    boolean exactCover = model.marksOffcut && addOffcutRows(useful);
    // Rows may reward empty bins that are free, and then only this limit ends a search.
    boolean limited = !rows.isEmpty() && useful < model.order.maxBins();
    if (limited) {
      rowNumbers.put(new RowSide(RowSide.ALL_BINS, true), USEFUL_BINS_ROW);
    }
    PatternProblem plain =
        PatternProblem.of(
                classes, model.kinds.stream().map(this::binType).toList(), List.of(objective))
            .withMaxBins(limited ? useful : model.order.maxBins())
            .with(rows)
            .with(hasAlternatives() ? List.of(new SizeChoice(model)) : List.of());
    problem = exactCover ? plain.withExactCover() : plain;
  }

  /** How many rows a certificate has before any branching. */
  int rowCount() {
    return rowCount;
  }

  boolean hasAlternatives() {
    return model.groups.stream().anyMatch(group -> group.sizes().size() > 1);
  }

  /** Of several sizes it has the least in each resource. */
  private ItemClass itemClass(OrderModel.ItemGroup group) {
    long[] least =
        IntStream.range(0, model.kinds.getFirst().capacity().length)
            .mapToLong(d -> group.sizes().stream().mapToLong(size -> size[d]).min().orElse(0))
            .toArray();
    Map<Long, Long> optional = new HashMap<>();
    long required = 0;
    for (Order.Item item : group.items()) {
      if (item.optional()) {
        optional.merge(model.price(item.profit()), item.count(), Long::sum);
      } else {
        required += item.count();
      }
    }
    Order.Item first = group.items().getFirst();
    return new ItemClass(
        group.items().size() == 1 && first.named()
            ? first.id()
            : "size " + Order.plain(first.size()),
        least,
        required,
        optional.entrySet().stream()
            .map(tier -> new ItemClass.Tier(tier.getValue(), tier.getKey()))
            .toList());
  }

  private Objective objective(List<ItemClass> classes) {
    long profit = classes.stream().mapToLong(ItemClass::penalty).sum();
    boolean optional = classes.stream().anyMatch(item -> !item.optional().isEmpty());
    Measure cost =
        new Measure(
            (model.order.goal().leastMaterial() ? "material" : "cost")
                + (optional ? " minus profit" : ""),
            perBin(kind -> model.price(kind.bin().cost())),
            optional ? Measure.Skipped.PENALTY : Measure.Skipped.NOTHING);
    return new Objective(cost, model.money, model.money.multiply(BigDecimal.valueOf(-profit)));
  }

  private BinType binType(OrderModel.Kind kind) {
    boolean noRoom = LongStream.of(kind.capacity()).anyMatch(room -> room < 0);
    BitSet barred = new BitSet();
    for (int item = 0; item < model.groups.size(); item++) {
      barred.set(item, noRoom || !model.groups.get(item).material().equals(kind.material()));
    }
    // Without a "maxItems" the resource of pieces has no end, which would overflow.
    long[] capacity =
        LongStream.of(kind.capacity())
            .map(room -> room == Long.MAX_VALUE ? Math.max(1, model.copies()) : Math.max(0, room))
            .toArray();
    long least = kindsOf(kind.bin()).size() == 1 ? kind.bin().min() : 0;
    return new BinType(kind.bin().id(), capacity, least, kind.bin().max(), barred);
  }

  private List<Integer> kindsOf(Order.Bin bin) {
    return IntStream.range(0, model.kinds.size())
        .filter(k -> model.kinds.get(k).bin().equals(bin))
        .boxed()
        .toList();
  }

  private void addStock(Order.Bin bin) {
    List<Object> counters = new ArrayList<>(kindsOf(bin));
    if (counters.size() > 1 && (bin.min() > 0 || bin.max() < BinType.UNLIMITED)) {
      Measure used =
          Measure.of("bins of " + bin.id(), perBin(kind -> kind.bin().equals(bin) ? 1 : 0));
      rows.add(new Row(used, bin.min() > 0 ? bin.min() : Row.NO_LOWER, bin.max()));
      counters.add(used);
    }
    numberRange(counters);
  }

  /** Returns whether a row rewards pieces, so that surplus ones could meet it. */
  private boolean addOffcutRows(long useful) {
    Measure marked = Measure.of("bins with the offcut", perBin(kind -> kind.marked() ? 1 : 0));
    rows.add(new Row(marked, 1, 1));
    numberRange(List.of(marked));
    int before = rows.size();
    for (Order.Bin bin : model.order.bins()) {
      rowCount++;
      // An empty bin that nothing calls for and that costs anything is dearer than the least cost.
      if (bin.cost().signum() == 0) {
        List<LinearTerm.ItemAmount> pieces = new ArrayList<>();
        kindsOf(bin).stream()
            .filter(k -> model.kinds.get(k).marked())
            .forEach(k ->
                IntStream.range(0, model.groups.size())
                    .forEach(item -> pieces.add(new LinearTerm.ItemAmount(k, item, -useful))));
        LinearTerm bins =
            perBin(kind -> !kind.bin().equals(bin) ? 0 : kind.marked() ? useful + 1 : 1);
        Measure excess =
            Measure.of("empty offcut of " + bin.id(), new LinearTerm(bins.perBin(), pieces));
        rows.add(Row.atMost(excess, bin.min() + useful));
        rowNumbers.put(new RowSide(excess, true), rowCount);
      }
    }
    return rows.size() > before;
  }

  private void numberRange(List<Object> counters) {
    for (boolean upper : new boolean[] {false, true}) {
      rowCount++;
      counters.forEach(counted -> rowNumbers.put(new RowSide(counted, upper), rowCount));
    }
  }

  private LinearTerm perBin(ToLongFunction<OrderModel.Kind> amount) {
    return LinearTerm.perBin(model.kinds.stream().mapToLong(amount).toArray());
  }

  @Override
  public PatternProblem problem() {
    return problem;
  }

  /** Adds the empty bins that the "min" of a type with several kinds calls for. */
  @Override
  public Packing tidy(Packing packing) {
    Map<Column, Long> empty = new HashMap<>();
    for (Order.Bin bin : model.order.bins().stream().filter(bin -> bin.min() > 0).toList()) {
      List<Integer> kinds = kindsOf(bin);
      long used =
          packing.bins().entrySet().stream()
              .filter(bins -> kinds.contains(bins.getKey().binType()))
              .mapToLong(Map.Entry::getValue)
              .sum();
      empty.put(Column.of(kinds.getFirst()), Math.max(0, bin.min() - used));
    }
    return packing.plus(new Packing(empty));
  }

  @Override
  public List<Fields> bins(Packing packing) {
    return new ItemNaming(model).bins(packing);
  }
}
