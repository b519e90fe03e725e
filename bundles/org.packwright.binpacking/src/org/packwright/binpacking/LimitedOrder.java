package org.packwright.binpacking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.api.model.BinType;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.binpacking.order.Order;
import org.packwright.binpacking.plan.Plan;

/**
 * An order changed so that all its plans keep a second stage within a limit. It is an ordinary
 * order again, which any pipeline can solve.
 *
 * @param offcutBin the id of the type of which one bin is set aside for the offcut, if any
 * @param mustHoldPiece whether a row has to keep that bin from staying empty. An empty bin that
 *     costs anything is dearer than the least cost, but a free one is not
 */
record LimitedOrder(Order order, Optional<String> offcutBin, boolean mustHoldPiece) {
  /**
   * Ends the id of the bin that is set aside, with a character that keeps it apart from users' ids.
   */
  private static final String SET_ASIDE = "\0 with the offcut";

  static LimitedOrder unchanged(Order order) {
    return new LimitedOrder(order, Optional.empty(), false);
  }

  /** No bin holds more than a load. Since loads are without kerf, a kerf makes that a dimension. */
  static LimitedOrder withLoadsUpTo(Order order, BigDecimal load) {
    if (order.kerf().signum() == 0) {
      return unchanged(
          order.with(
              order.bins().stream()
                  .map(bin ->
                      withLength(
                          bin, bin.id(), bin.length().min(load.add(bin.trim()).add(bin.trim()))))
                  .toList(),
              order.items()));
    }
    return unchanged(
        order.with(
            order.bins().stream()
                .map(bin -> bin.resized(bin.id(), appended(bin.capacity(), load)))
                .toList(),
            order.items().stream()
                .map(item ->
                    item.withShapes(
                        item.shapes().stream()
                            .map(shape ->
                                new Order.Shape(
                                    shape.alternative(),
                                    appended(shape.size(), shape.size().getFirst())))
                            .toList()))
                .toList()));
  }

  /** One bin of a type is shorter by an offcut. */
  static LimitedOrder withOffcutIn(Order order, Order.Bin type, BigDecimal offcut) {
    long others = type.max() == BinType.UNLIMITED ? type.max() : type.max() - 1;
    return new LimitedOrder(
        settingAside(order, type, others, type.length().subtract(offcut)),
        Optional.of(type.id()),
        type.cost().signum() == 0);
  }

  /** One of the bins that a type's least count calls for stays whole. */
  static LimitedOrder withUncutBin(Order order, Order.Bin type) {
    return new LimitedOrder(
        settingAside(order, type, type.min() - 1, BigDecimal.ONE.negate()),
        Optional.of(type.id()),
        false);
  }

  private static Order settingAside(Order order, Order.Bin type, long others, BigDecimal length) {
    List<Order.Bin> bins = new ArrayList<>(order.bins());
    bins.set(bins.indexOf(type), type.limited(Math.max(0, type.min() - 1), others));
    bins.add(withLength(type, type.id() + SET_ASIDE, length).limited(1, 1));
    return order.with(bins, order.items());
  }

  private static Order.Bin withLength(Order.Bin bin, String id, BigDecimal length) {
    List<BigDecimal> capacity = new ArrayList<>(bin.capacity());
    capacity.set(0, length);
    return bin.resized(id, capacity);
  }

  private static List<BigDecimal> appended(List<BigDecimal> amounts, BigDecimal last) {
    return Stream.concat(amounts.stream(), Stream.of(last)).toList();
  }

  /** A problem of this order, with the row that it may need. */
  PatternProblem withRules(PatternProblem problem, BinPackingFormulation formulation) {
    if (!mustHoldPiece) {
      return problem;
    }
    List<LinearTerm.ItemAmount> pieces = new ArrayList<>();
    for (int type = 0; type < problem.binTypes().size(); type++) {
      for (int item = 0;
          isSetAside(formulation.types().bin(type).id()) && item < problem.items().size();
          item++) {
        pieces.add(new LinearTerm.ItemAmount(type, item, 1));
      }
    }
    LinearTerm term = new LinearTerm(Collections.nCopies(problem.binTypes().size(), 0L), pieces);
    return problem
        .withExactCover()
        .withMaxBins(formulation.mostUsefulBins())
        .with(Row.atLeast(Measure.of("pieces beside the offcut", term), 1));
  }

  private boolean isSetAside(String id) {
    return offcutBin.filter(type -> id.equals(type + SET_ASIDE)).isPresent();
  }

  /** The type in the unchanged order that one of this order stands for. */
  Order.Bin original(Order.Bin bin, Order unchanged) {
    String id = isSetAside(bin.id()) ? offcutBin.orElseThrow() : bin.id();
    return unchanged.bins().stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
  }

  /** A plan of the unchanged order, which keeps the limit, as one of this order. */
  List<Fields> adapt(List<Fields> bins, Order unchanged) {
    if (offcutBin.isEmpty()) {
      return bins;
    }
    int index = Plan.of(unchanged, bins).indexOfLongestOffcut();
    Fields bin = bins.get(index);
    List<Fields> adapted = new ArrayList<>(bins);
    adapted.set(index, bin.with("count", bin.whole("count") - 1));
    adapted.add(bin.with("type", bin.text("type") + SET_ASIDE).with("count", 1));
    return adapted;
  }

  /**
   * A plan of this order as one of the unchanged order, without an empty bin that nothing calls
   * for.
   */
  List<Fields> restore(List<Fields> bins, Order unchanged) {
    if (offcutBin.isEmpty()) {
      return bins;
    }
    Order.Bin type = original(order.bins().getLast(), unchanged);
    Map<Fields, Long> counts = new LinkedHashMap<>();
    for (Fields bin : bins) {
      counts.merge(
          (isSetAside(bin.text("type")) ? bin.with("type", type.id()) : bin).with("count", 1),
          bin.whole("count"),
          Long::sum);
    }
    long used =
        counts.entrySet().stream()
            .filter(bin -> bin.getKey().text("type").equals(type.id()))
            .mapToLong(Map.Entry::getValue)
            .sum();
    counts.computeIfPresent(
        Fields.of("type", type.id(), "count", 1, "items", List.of()),
        (_, empty) -> empty - (used - type.min()));
    return counts.entrySet().stream()
        .filter(bin -> bin.getValue() > 0)
        .map(bin -> bin.getKey().with("count", bin.getValue()))
        .toList();
  }
}
