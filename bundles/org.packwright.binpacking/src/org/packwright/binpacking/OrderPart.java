package org.packwright.binpacking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.packwright.api.data.Fields;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Objective;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.variant.Decomposition;
import org.packwright.binpacking.order.Order;
import org.packwright.binpacking.plan.Plan;

/**
 * One material of an order, or all of it, with the best plan and the bounds found for it so far.
 */
final class OrderPart {

  private final BinPackingFormulation formulation;
  private final Order order;
  private final String material;
  private final Optional<SecondStageSearch> secondStage;
  private Optional<List<Fields>> bins = Optional.empty();
  private List<BigDecimal> values = List.of();
  private long costBound;
  private boolean costOpen = true;
  private boolean tiesLeft;

  /** Takes the material to name in messages, or an empty text. */
  OrderPart(BinPackingFormulation formulation, String material) {
    this.formulation = formulation;
    this.material = material;
    order = formulation.order();
    secondStage = order.goal().then().map(stage -> new SecondStageSearch(order, stage));
  }

  Optional<List<Fields>> bins() {
    return bins;
  }

  BigDecimal cost() {
    return values.getFirst();
  }

  BigDecimal costBound() {
    return formulation.problem().objective().shown(costBound);
  }

  /** Whether more time may lower the cost or raise its bound. */
  boolean isCostOpen() {
    return costOpen;
  }

  boolean isCostProven() {
    return bins.isPresent() && costBound().compareTo(cost()) >= 0;
  }

  BigDecimal secondStageValue() {
    return values.get(1);
  }

  BigDecimal secondStageBound() {
    return secondStage.orElseThrow().bound().min(secondStageValue());
  }

  boolean isSecondStageOpen() {
    return bins.isPresent()
        && secondStage.filter(search -> search.isOpen(secondStageValue())).isPresent();
  }

  /** Whether the plan has changed since its ties were last broken. */
  boolean hasTiesLeft() {
    return tiesLeft;
  }

  void keepIfNoWorse(List<Fields> found) {
    List<BigDecimal> worth = Plan.of(order, found).checkedValues();
    int change =
        bins.isEmpty()
            ? -1
            : Arrays.compare(worth.toArray(BigDecimal[]::new), values.toArray(BigDecimal[]::new));
    if (change <= 0) {
      bins = Optional.of(found);
      values = worth;
      tiesLeft |= change < 0;
    }
  }

  /**
   * Searches for the least cost, from the best plan so far.
   *
   * @throws InfeasibleException if the part has no plan
   */
  void lowerCost(Decomposition.Control control, long nodeLimit, double seconds) {
    Optional<Packing> start = bins.map(formulation::packingOf);
    Decomposition.Outcome outcome =
        control.solve(
            new Decomposition.Subproblem(
                formulation, start, OptionalLong.empty(), nodeLimit, seconds));
    if (outcome.bound() == Long.MAX_VALUE) {
      throw new InfeasibleException(
          (material.isEmpty() ? "" : "the material \"" + material + "\": ") + outcome.message());
    }
    costBound = Math.max(costBound, outcome.bound());
    outcome
        .packing()
        .map(formulation::bins)
        .filter(found ->
            bins.isEmpty()
                || Plan.of(order, found).checkedValues().getFirst().compareTo(cost()) < 0)
        .ifPresent(this::keepIfNoWorse);
    costOpen = outcome.cutShort() && !isCostProven();
  }

  void lowerSecondStage(Decomposition.Control control, long nodeLimit, double seconds) {
    secondStage.orElseThrow().lower(this, control, nodeLimit, seconds);
  }

  /** Searches the plans that are as good in every stage for the one of the preferred stock. */
  void breakTies(Decomposition.Control control, double seconds) {
    tiesLeft = false;
    StockPreference preference = new StockPreference(order);
    Map<String, Function<Order.Bin, BigDecimal>> tieBreaks = preference.tieBreaks();
    List<Fields> current = bins.orElseThrow();
    if (tieBreaks.isEmpty() || current.isEmpty()) {
      return;
    }
    LimitedOrder limited =
        secondStage
            .map(search -> search.keeping(current))
            .orElseGet(() -> LimitedOrder.unchanged(order));
    BinPackingFormulation base = new BinPackingFormulation(limited.order());
    CommonDivisor step = preference.step();
    List<Objective> objectives = new ArrayList<>();
    tieBreaks.forEach((name, length) ->
        objectives.add(
            Objective.of(
                Measure.of(
                    name,
                    base.types()
                        .perBin(bin -> step.count(length.apply(limited.original(bin, order))))))));
    PatternProblem problem = base.problem();
    Packing start = base.packingOf(limited.adapt(current, order));
    Measure cost = problem.objective().measure();
    long value = problem.valueOf(cost, start);
    PatternProblem tied =
        PatternProblem.of(problem.items(), problem.binTypes(), objectives)
            .withMaxBins(problem.maxBins())
            .with(problem.rows())
            .with(problem.restrictions())
            .with(new Row(cost, isCostProven() ? value : Row.NO_LOWER, value));
    control
        .solve(
            new Decomposition.Subproblem(
                new DerivedFormulation(base, limited.withRules(tied, base)),
                Optional.of(start),
                OptionalLong.empty(),
                preference.nodeLimit(),
                seconds))
        .packing()
        .ifPresent(packing -> keepIfNoWorse(limited.restore(base.bins(packing), order)));
  }
}
