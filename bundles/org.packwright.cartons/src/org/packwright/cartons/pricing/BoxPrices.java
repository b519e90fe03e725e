package org.packwright.cartons.pricing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.Column;
import org.packwright.api.model.Term;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;
import org.packwright.cartons.model.Carton;
import org.packwright.cartons.model.CartonRule;
import org.packwright.cartons.model.CartonSize;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.FilledCartons;
import org.packwright.cartons.model.Order;
import org.packwright.cartons.model.StepBudget;

/**
 * One round's duals in geometric terms: the boxes worth packing, which are numbered by slot, and
 * what a carton costs.
 */
final class BoxPrices {
  /** Blocks keep their sets of slots in the bits of a long. */
  private static final int MOST_SLOTS = Long.SIZE;

  private static final int MOST_COLUMNS = 40;
  private static final int COLUMNS_PER_MAIN_BOX = 6;
  private static final int LP_STEPS_PER_ENTRY = 100;

  /** Columns are not worth a round if they could save only so much of a carton, or of the size. */
  private static final double NEGLIGIBLE_CARTONS = 0.02;

  private static final double NEGLIGIBLE_SIZE = 1e-4;

  final Order order;

  /** By box: the copies that are still wanted and earn something, and what one earns. */
  final int[] wanted;

  final long[] earnings;

  /** By slot: the box, the copies wanted and the value of one. */
  final int[] boxes;

  final int[] demand;
  final long[] values;

  private final PricingProblem pricing;
  private final long fixedCost;
  private final long sizeCost;
  private final long leastGain;

  BoxPrices(PricingProblem pricing, RandomGenerator random) {
    this.pricing = pricing;
    order = Order.of(pricing.problem());
    earnings = pricing.values(0);
    wanted =
        IntStream.range(0, earnings.length)
            .map(box -> earnings[box] > 0 ? pricing.problem().mostCopies(0, box) : 0)
            .toArray();
    sizeCost = weightOf(CartonSize.class, pricing);
    fixedCost = pricing.binCost(0) + FilledCartons.PARTS * weightOf(FilledCartons.class, pricing);
    double cartons = Math.max(1, (double) order.room(wanted) / (double) order.capacity());
    double negligible =
        chargesSize()
            ? NEGLIGIBLE_SIZE * (double) sizeCost * (double) order.leastSize(wanted)
            : NEGLIGIBLE_CARTONS * pricing.scale();
    leastGain = Math.max(-pricing.threshold(), (long) (negligible / cartons));
    double[] appeal =
        IntStream.range(0, wanted.length)
            .mapToDouble(box ->
                random.nextDouble(1, 1.1) * earnings[box] / order.room(order.box(box).size()))
            .toArray();
    boxes =
        IntStream.range(0, wanted.length)
            .filter(box -> wanted[box] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(box -> -appeal[box]))
            .limit(MOST_SLOTS)
            .mapToInt(Integer::intValue)
            .toArray();
    demand = IntStream.of(boxes).map(box -> wanted[box]).toArray();
    values = IntStream.of(boxes).mapToLong(box -> earnings[box]).toArray();
  }

  private static long weightOf(Class<? extends Term> type, PricingProblem pricing) {
    return pricing.penalties().stream()
        .filter(penalty -> type.isInstance(penalty.term()))
        .mapToLong(PricingProblem.Penalty::weight)
        .sum();
  }

  /** Declares a pricer that works from a market. */
  static Descriptor pricer(String id, String description) {
    return Descriptor.of(id, description)
        .honouring(CartonRule.class, CartonSize.class, FilledCartons.class);
  }

  /**
   * A pricer's worker, which answers with the cartons that a search finds while its budget lasts.
   */
  static Pricer.Worker worker(
      Context context, StepBudget budget, Function<BoxPrices, List<Column>> search) {
    return pricing -> {
      if (budget.isSpent() || pricing.openBinTypes().length == 0) {
        return PricingResult.heuristic(List.of());
      }
      BoxPrices prices = new BoxPrices(pricing, context.random());
      // Each round makes the engine solve its LP again, which is part of the effort.
      budget.spend((long) LP_STEPS_PER_ENTRY * prices.wanted.length * (prices.wanted.length + 100));
      return PricingResult.heuristic(prices.boxes.length == 0 ? List.of() : search.apply(prices));
    };
  }

  /** Whether no carton is fixed yet. */
  boolean isWholeOrder() {
    return pricing.problem().fixed().bins().isEmpty();
  }

  /** Whether a larger carton costs more. */
  boolean chargesSize() {
    return sizeCost > 0;
  }

  /** What the boxes in a carton must earn more than, for it to improve the LP. */
  long cost(Dimensions carton) {
    return fixedCost + sizeCost * order.size(carton) + leastGain;
  }

  /** The most profitable of some blocks as columns, with no box dominating too many of them. */
  List<Column> columns(List<Block> blocks, StepBudget budget) {
    List<Block> improving =
        blocks.stream()
            .filter(block -> block.value > cost(block.size))
            .sorted(Comparator.comparingLong(block -> cost(block.size) - block.value))
            .toList();
    List<Carton> cartons = new ArrayList<>();
    Set<List<Integer>> seen = new HashSet<>();
    int[] uses = new int[boxes.length];
    for (int k = 0; k < improving.size() && cartons.size() < MOST_COLUMNS; k++) {
      Block block = improving.get(k);
      int main = block.mainSlot(this);
      if (uses[main] < COLUMNS_PER_MAIN_BOX
          && seen.add(IntStream.of(block.counts).boxed().toList())) {
        uses[main]++;
        cartons.add(block.carton(this));
        budget.spend(100L * cartons.getLast().placements().size());
      }
    }
    return columnsOf(cartons);
  }

  /** The cartons that improve the LP, best first. */
  List<Column> columnsOf(List<Carton> cartons) {
    return cartons.stream()
        .map(Carton::column)
        .filter(
            column -> pricing.reducedCost(column) < -leastGain && pricing.problem().admits(column))
        .sorted(Comparator.comparingLong(pricing::reducedCost))
        .distinct()
        .limit(MOST_COLUMNS)
        .toList();
  }
}
