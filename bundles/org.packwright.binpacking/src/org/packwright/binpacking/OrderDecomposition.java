package org.packwright.binpacking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.api.variant.Decomposition;
import org.packwright.binpacking.order.Goal;
import org.packwright.binpacking.order.Order;
import org.packwright.binpacking.plan.Plan;

/**
 * Solves an order material by material, and each in up to three steps: the least cost, the second
 * stage, and the preferred stock among equal plans.
 *
 * <p>Materials are tied together only by {@code maxBins} and by limited stock that names no
 * material. Each part may use all of that, so the parts' bounds add up to a bound on the whole. If
 * their plans together exceed a shared limit, the order is solved as one problem instead.
 *
 * <p>Every part gets a short search before any gets a long one, so that a hard material does not
 * keep the plan of the others back.
 */
final class OrderDecomposition implements Decomposition {
  private static final long FIRST_NODE_LIMIT = 100;
  private static final long NODE_LIMIT_GROWTH = 10;

  /** The share of the time left that the cost may take if a second stage follows. */
  private static final double SHARE_OF_COST = 0.8;

  private final BinPackingFormulation whole;
  private final Order order;

  OrderDecomposition(BinPackingFormulation whole) {
    this.whole = whole;
    order = whole.order();
  }

  @Override
  public List<String> stageNames() {
    return Stream.concat(
            Stream.of(whole.problem().objective().measure().name()),
            order.goal().then().map(Goal.SecondStage::stageName).stream())
        .toList();
  }

  @Override
  public void solve(Control control) {
    control.prove(0, whole.problem().objective().shown(0L));
    order
        .goal()
        .then()
        .ifPresent(stage -> control.prove(1, SecondStageSearch.trivialBound(order, stage)));
    List<OrderPart> parts = byMaterial();
    Search apart = new Search(parts, control);
    if (parts.size() < 2 || !apart.run()) {
      OrderPart all = new OrderPart(whole, "");
      apart.lastValid.ifPresent(all::keepIfNoWorse);
      new Search(List.of(all), control).run();
    }
  }

  /** None where a least count is shared, which no single part need meet. */
  private List<OrderPart> byMaterial() {
    List<String> wanted = order.materials();
    if (wanted.size() < 2
        || order.bins().stream().anyMatch(bin -> bin.material().isEmpty() && bin.min() > 0)) {
      return List.of();
    }
    Set<String> materials = new LinkedHashSet<>(wanted);
    order.bins().stream()
        .filter(bin -> bin.min() > 0)
        .forEach(bin -> materials.add(bin.material()));
    Map<String, List<Order.Item>> items =
        order.items().stream().collect(Collectors.groupingBy(Order.Item::material));
    List<OrderPart> parts = new ArrayList<>();
    for (String material : materials) {
      List<Order.Bin> bins = order.bins().stream().filter(bin -> bin.takes(material)).toList();
      // Without stock, the items are all optional, or there would be no formulation.
      if (!bins.isEmpty()) {
        parts.add(
            new OrderPart(
                new BinPackingFormulation(
                    order.with(bins, items.getOrDefault(material, List.of()))),
                material));
      }
    }
    return parts;
  }

  /** The work on parts that together make up the order. */
  private final class Search {
    private final List<OrderPart> parts;
    private final Control control;
    private Optional<List<Fields>> lastValid = Optional.empty();
    private boolean compatible = true;

    Search(List<OrderPart> parts, Control control) {
      this.parts = parts;
      this.control = control;
    }

    /** Returns false if the parts' plans exceed a limit that they share. */
    boolean run() {
      boolean twoStages = order.goal().then().isPresent();
      long costNodes = parts.size() > 1 ? FIRST_NODE_LIMIT * NODE_LIMIT_GROWTH : Long.MAX_VALUE;
      long secondNodes = FIRST_NODE_LIMIT;
      do {
        long nodes = costNodes;
        inTurn(
            OrderPart::isCostOpen,
            twoStages ? SHARE_OF_COST : 1,
            (part, seconds) -> part.lowerCost(control, nodes, seconds));
        if (twoStages && compatible) {
          long probeNodes = secondNodes;
          // Each material gets a first try at its own best; after that only those that decide the
          // value.
          inTurn(
              part ->
                  part.isSecondStageOpen()
                      && (probeNodes == FIRST_NODE_LIMIT || decidesSecondStage(part)),
              1,
              (part, seconds) -> part.lowerSecondStage(control, probeNodes, seconds));
          secondNodes = Math.min(secondNodes, Integer.MAX_VALUE) * NODE_LIMIT_GROWTH;
        }
        if (compatible) {
          inTurn(
              part -> part.hasTiesLeft() && !control.shouldStop(),
              1,
              (part, seconds) -> part.breakTies(control, seconds));
        }
        costNodes = Long.MAX_VALUE;
      } while (compatible && !control.shouldStop() && parts.stream().anyMatch(this::needsWork));
      return compatible;
    }

    private boolean needsWork(OrderPart part) {
      return part.isCostOpen() || (part.isSecondStageOpen() && decidesSecondStage(part));
    }

    /** Gives each open part an equal share of the time that those before it have left. */
    private void inTurn(
        Predicate<OrderPart> isOpen, double share, BiConsumer<OrderPart, Double> work) {
      List<OrderPart> open = parts.stream().filter(isOpen).toList();
      for (int k = 0; k < open.size(); k++) {
        if (!control.shouldStop() || open.get(k).bins().isEmpty()) {
          work.accept(open.get(k), share * Math.max(0, control.secondsLeft()) / (open.size() - k));
          report();
        }
      }
    }

    private void report() {
      control.prove(
          0, parts.stream().map(OrderPart::costBound).reduce(BigDecimal.ZERO, BigDecimal::add));
      if (parts.stream().anyMatch(part -> part.bins().isEmpty())) {
        return;
      }
      List<Fields> bins =
          parts.stream().flatMap(part -> part.bins().orElseThrow().stream()).toList();
      compatible = Plan.of(order, bins).keepsToTheStock();
      if (compatible) {
        lastValid = Optional.of(bins);
        control.offer(bins);
        if (order.goal().then().isPresent() && parts.stream().allMatch(OrderPart::isCostProven)) {
          control.prove(1, combined(OrderPart::secondStageBound));
        }
      }
    }

    /** Whether the whole order's second stage can only be settled by more work on a part. */
    private boolean decidesSecondStage(OrderPart part) {
      return order.goal().then().orElseThrow() == Goal.SecondStage.BALANCE
          ? part.secondStageValue().compareTo(combined(OrderPart::secondStageBound)) > 0
          : part.secondStageBound().compareTo(combined(OrderPart::secondStageValue)) < 0;
    }

    /** The highest load is that of the worst part, the longest offcut that of the best. */
    private BigDecimal combined(Function<OrderPart, BigDecimal> value) {
      boolean worst = order.goal().then().orElseThrow() == Goal.SecondStage.BALANCE;
      return parts.stream()
          .filter(part -> part.bins().isPresent())
          .map(value)
          .reduce(worst ? BigDecimal::max : BigDecimal::min)
          .orElseThrow();
    }
  }
}
