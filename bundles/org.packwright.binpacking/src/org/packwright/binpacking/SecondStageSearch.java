package org.packwright.binpacking;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.packwright.api.data.Fields;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.model.Objective;
import org.packwright.api.variant.Decomposition;
import org.packwright.api.variant.Formulation;
import org.packwright.binpacking.order.Goal;
import org.packwright.binpacking.order.Order;
import org.packwright.binpacking.plan.Plan;

/**
 * Minimises the highest load, or maximises the longest offcut, among the plans of least cost.
 *
 * <p>Neither is a sum over the bins, so no master problem has it as its objective. But a limit on
 * either can be built into the bins (see {@link LimitedOrder}), and "does the least cost stay the
 * same under this limit?" is then plain bin packing. The search bisects on the limit, as MULTIFIT
 * does for the makespan (Coffman, Garey and Johnson, 1978), with an exact test: a yes gives a plan,
 * a proven no gives a bound. The offcut may lie in a bin of any type, so each type is one case.
 */
final class SecondStageSearch {
  /** The share of a part's time that one question may take. */
  private static final double SHARE_OF_QUESTION = 0.5;

  /** The plans in which the value is reached in one way. None has a value below the bound. */
  private static final class Case {
    private final Function<BigDecimal, LimitedOrder> limitedTo;
    private BigDecimal bound;
    private boolean hopeless;

    Case(BigDecimal bound, Function<BigDecimal, LimitedOrder> limitedTo) {
      this.bound = bound;
      this.limitedTo = limitedTo;
    }
  }

  private enum Answer {
    YES,
    NO,
    NOT_YET,
    UNKNOWN
  }

  private final Order order;
  private final Goal.SecondStage stage;
  private final List<Case> cases = new ArrayList<>();

  /** Every value is a multiple of it. */
  private final BigDecimal step;

  SecondStageSearch(Order order, Goal.SecondStage stage) {
    this.order = order;
    this.stage = stage;
    List<BigDecimal> amounts = new ArrayList<>();
    order
        .items()
        .forEach(item -> item.shapes().forEach(shape -> amounts.add(shape.size().getFirst())));
    if (stage == Goal.SecondStage.BALANCE) {
      cases.add(
          new Case(trivialBound(order, stage), load -> LimitedOrder.withLoadsUpTo(order, load)));
    } else {
      amounts.add(order.kerf());
      List<Order.Bin> types =
          order.bins().stream()
              .filter(bin -> bin.max() > 0 && usableLength(bin).signum() > 0)
              .sorted(Comparator.comparing(SecondStageSearch::usableLength).reversed())
              .toList();
      for (Order.Bin type : types) {
        amounts.add(usableLength(type));
        cases.add(
            new Case(
                usableLength(type).negate(),
                value -> LimitedOrder.withOffcutIn(order, type, value.negate())));
        if (type.min() > 0 && type.cost().signum() == 0) {
          cases.add(
              new Case(usableLength(type).negate(), _ -> LimitedOrder.withUncutBin(order, type)));
        }
      }
    }
    step = CommonDivisor.of(amounts).amount();
  }

  private static BigDecimal usableLength(Order.Bin bin) {
    return bin.usable().getFirst();
  }

  /** The longest required piece is a load, and no offcut is longer than a whole bin. */
  static BigDecimal trivialBound(Order order, Goal.SecondStage stage) {
    if (stage == Goal.SecondStage.LONGEST_OFFCUT) {
      return order.bins().stream()
          .map(SecondStageSearch::usableLength)
          .reduce(BigDecimal.ZERO, BigDecimal::max)
          .negate();
    }
    return order.items().stream()
        .filter(item -> item.count() > 0 && !item.optional())
        .map(item ->
            item.shapes().stream()
                .map(shape -> shape.size().getFirst())
                .reduce(BigDecimal::min)
                .orElseThrow())
        .reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  /** No plan of at most the cost so far has a lower value. */
  BigDecimal bound() {
    return cases.stream().map(each -> each.bound).reduce(BigDecimal::min).orElse(BigDecimal.ZERO);
  }

  /** Whether a longer search may improve on a value or prove it. */
  boolean isOpen(BigDecimal value) {
    return cases.stream().anyMatch(each -> !each.hopeless && each.bound.compareTo(value) < 0);
  }

  /**
   * The order limited to the value of a plan, with the offcut in the bin where that plan has it.
   */
  LimitedOrder keeping(List<Fields> bins) {
    Plan plan = Plan.of(order, bins);
    BigDecimal value = plan.checkedValues().get(1);
    if (stage == Goal.SecondStage.BALANCE) {
      return LimitedOrder.withLoadsUpTo(order, value);
    }
    Fields bin = bins.get(plan.indexOfLongestOffcut());
    Order.Bin type =
        order.bins().stream()
            .filter(each -> each.id().equals(bin.text("type")))
            .findFirst()
            .orElseThrow();
    return bin.rows("items").isEmpty()
        ? LimitedOrder.withUncutBin(order, type)
        : LimitedOrder.withOffcutIn(order, type, value.negate());
  }

  /** Bisects in each case, and passes over the limits that get no answer in time. */
  void lower(OrderPart part, Decomposition.Control control, long nodeLimit, double seconds) {
    double reserve = Double.isInfinite(seconds) ? 0 : control.secondsLeft() - seconds;
    for (Case each : cases) {
      BigDecimal least = each.bound;
      boolean mayYetAnswer = false;
      // After the first case the value is good, and one question usually rules another case out.
      boolean nextBetter = each != cases.getFirst();
      while (!each.hopeless && least.compareTo(part.secondStageValue()) < 0) {
        if (control.shouldStop() || control.secondsLeft() <= reserve) {
          return;
        }
        BigDecimal steps =
            part.secondStageValue().subtract(least).divideToIntegralValue(step.add(step));
        BigDecimal limit =
            part.secondStageValue()
                .subtract(step.multiply(nextBetter ? BigDecimal.ONE : steps.max(BigDecimal.ONE)));
        nextBetter = false;
        Answer answer =
            ask(
                each.limitedTo.apply(limit),
                limit,
                part,
                control,
                nodeLimit,
                SHARE_OF_QUESTION * (control.secondsLeft() - reserve));
        if (answer != Answer.YES) {
          least = limit.add(step);
          each.bound = answer == Answer.NO ? least : each.bound;
          mayYetAnswer |= answer == Answer.NOT_YET;
        }
      }
      each.hopeless = !mayYetAnswer;
    }
  }

  /** Whether a plan within the limit costs no more than the part's best, which it then replaces. */
  private Answer ask(
      LimitedOrder limited,
      BigDecimal limit,
      OrderPart part,
      Decomposition.Control control,
      long nodeLimit,
      double seconds) {
    BinPackingFormulation base;
    try {
      base = new BinPackingFormulation(limited.order());
    } catch (InfeasibleException e) {
      return Answer.NO;
    }
    BigDecimal cost = part.cost();
    Objective objective = base.problem().objective();
    long target =
        cost.subtract(objective.offset())
            .divide(objective.unit(), 0, RoundingMode.FLOOR)
            .longValueExact();
    Formulation question = new DerivedFormulation(base, limited.withRules(base.problem(), base));
    Decomposition.Outcome outcome =
        control.solve(
            new Decomposition.Subproblem(
                question, Optional.empty(), OptionalLong.of(target), nodeLimit, seconds));
    outcome
        .packing()
        .ifPresent(packing -> part.keepIfNoWorse(limited.restore(base.bins(packing), order)));
    if (part.cost().compareTo(cost) < 0 || part.secondStageValue().compareTo(limit) <= 0) {
      return Answer.YES;
    }
    return outcome.bound() > target
        ? Answer.NO
        : outcome.cutShort() ? Answer.NOT_YET : Answer.UNKNOWN;
  }
}
