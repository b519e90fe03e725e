package org.packwright.binpacking.plan;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.packwright.api.data.InputException;
import org.packwright.binpacking.order.Goal;
import org.packwright.binpacking.order.Order;

/** Holds a plan against its order in exact decimals, sharing nothing with the formulation. */
final class PlanCheck {
  private PlanCheck() {}

  static List<BigDecimal> valuesOf(Plan plan) {
    try {
      for (Plan.EqualBins run : plan.runs()) {
        checkCapacity(plan, run);
        checkPieces(run);
      }
      BigDecimal value = cost(plan).subtract(profit(plan));
      return Stream.concat(
              Stream.of(value),
              plan.order().goal().then().map(stage -> secondStage(plan, stage)).stream())
          .map(BigDecimal::stripTrailingZeros)
          .map(each -> each.scale() < 0 ? each.setScale(0) : each)
          .toList();
    } catch (ArithmeticException e) {
      throw new InputException("the counts of the packing add up to more than any order has");
    }
  }

  /** An empty bin is an offcut only where its type's least count calls for it. */
  private static BigDecimal secondStage(Plan plan, Goal.SecondStage stage) {
    if (stage == Goal.SecondStage.BALANCE) {
      return plan.runs().stream().map(run -> run.load(0)).reduce(BigDecimal.ZERO, BigDecimal::max);
    }
    Map<String, Long> used = used(plan);
    return plan.runs().stream()
        .filter(run ->
            !run.pieces().isEmpty() || used.getOrDefault(run.bin().id(), 0L) <= run.bin().min())
        .map(run -> plan.free(run, 0))
        .reduce(BigDecimal.ZERO, BigDecimal::max)
        .negate();
  }

  private static void checkPieces(Plan.EqualBins run) {
    Order.Bin bin = run.bin();
    String material = bin.material().isEmpty() ? run.material() : bin.material();
    long pieces = 0;
    for (Plan.Piece piece : run.pieces()) {
      pieces = Math.addExact(pieces, piece.count());
      if (!piece.item().material().equals(material)) {
        throw new InputException(
            run.line(),
            "a bin of type \"%s\" is of the material \"%s\", but holds item \"%s\" of \"%s\""
                .formatted(bin.id(), material, piece.item().id(), piece.item().material()));
      }
    }
    if (pieces > bin.maxItems()) {
      throw new InputException(
          run.line(),
          "a bin of type \"%s\" holds %s pieces, but its \"maxItems\" is %s"
              .formatted(bin.id(), pieces, bin.maxItems()));
    }
  }

  private static void checkCapacity(Plan plan, Plan.EqualBins run) {
    int dimensions = plan.order().dimensions();
    for (int d = 0; d < dimensions; d++) {
      BigDecimal free = plan.free(run, d);
      if (free.signum() < 0) {
        BigDecimal capacity = run.bin().usable().get(d);
        throw new InputException(
            run.line(),
            "a bin of type \"%s\" is overfull%s: it holds %s%s, but its capacity is %s%s"
                .formatted(
                    run.bin().id(),
                    dimensions > 1 ? " in dimension " + (d + 1) : "",
                    Order.plain(capacity.subtract(free)),
                    d == 0 && plan.order().kerf().signum() > 0 ? " with kerf" : "",
                    Order.plain(capacity),
                    d == 0 && run.bin().trim().signum() > 0 ? " after the trim" : ""));
      }
    }
  }

  /** The bins used of each type, by id. */
  static Map<String, Long> used(Plan plan) {
    Map<String, Long> used = new LinkedHashMap<>();
    plan.runs().forEach(run -> used.merge(run.bin().id(), run.count(), Math::addExact));
    return used;
  }

  /** The copies packed of each item. */
  static long[] packed(Plan plan) {
    long[] packed = new long[plan.order().items().size()];
    for (Plan.EqualBins run : plan.runs()) {
      for (Plan.Piece piece : run.pieces()) {
        packed[piece.index()] =
            Math.addExact(packed[piece.index()], Math.multiplyExact(piece.count(), run.count()));
      }
    }
    return packed;
  }

  static BigDecimal cost(Plan plan) {
    Map<String, Long> used = used(plan);
    BigDecimal cost = BigDecimal.ZERO;
    long total = 0;
    for (Order.Bin bin : plan.order().bins()) {
      long count = used.getOrDefault(bin.id(), 0L);
      if (count < bin.min() || count > bin.max()) {
        throw new InputException(
            "bin type \"%s\": %s used, but its %s"
                .formatted(
                    bin.id(),
                    count,
                    count < bin.min() ? "\"min\" is " + bin.min() : "\"max\" is " + bin.max()));
      }
      total = Math.addExact(total, count);
      cost = cost.add(bin.cost().multiply(BigDecimal.valueOf(count)));
    }
    if (total > plan.order().maxBins()) {
      throw new InputException(
          total + " bins are used, but \"maxBins\" is " + plan.order().maxBins());
    }
    return cost;
  }

  static BigDecimal profit(Plan plan) {
    long[] packed = packed(plan);
    BigDecimal profit = BigDecimal.ZERO;
    for (int i = 0; i < packed.length; i++) {
      Order.Item item = plan.order().items().get(i);
      if (packed[i] > item.count() || (packed[i] < item.count() && !item.optional())) {
        throw new InputException(
            "item \"%s\": %s packed, but %s ordered".formatted(item.id(), packed[i], item.count()));
      }
      if (item.optional()) {
        profit = profit.add(item.profit().multiply(BigDecimal.valueOf(packed[i])));
      }
    }
    return profit;
  }
}
