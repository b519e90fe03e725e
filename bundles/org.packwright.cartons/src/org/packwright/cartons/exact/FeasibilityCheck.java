package org.packwright.cartons.exact;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.packwright.cartons.bounds.ConservativeScales;
import org.packwright.cartons.heuristics.GreedyFiller;
import org.packwright.cartons.model.Carton;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.Order;
import org.packwright.cartons.model.StepBudget;

/** Decides whether boxes fit a carton, by the cheapest means that can tell. */
final class FeasibilityCheck {
  /** Exhaustive search is hopeless beyond so many boxes. */
  private static final int MOST_BOXES = 40;

  /** For fewer boxes, a search takes less time than the tests that might spare it. */
  private static final int SCALES_FROM_BOXES = 7;

  private static final int GREEDY_FROM_BOXES = 9;
  private static final int GREEDY_TRIES = 20;

  final Order order;
  final BoxSubsets subsets;

  /** For bookkeeping and quick tests; once it is spent, nothing is known. */
  final StepBudget steps;

  /** For exhaustive searches; once it is spent, their questions stay undecided. */
  private final StepBudget searching;

  private final ConservativeScales scales;
  private final GreedyFiller filler;
  private final double[] values;

  FeasibilityCheck(Order order, StepBudget steps, RandomGenerator random) {
    this.order = order;
    this.steps = steps;
    subsets = new BoxSubsets(order);
    searching = steps.share(0.6);
    scales = new ConservativeScales(order, order.stacking() ? 5 : 12);
    filler = new GreedyFiller(order, random, searching);
    values = GreedyFiller.byRoom(order);
  }

  /** Whether conservative scales rule it out. */
  boolean refutes(int[] counts, Dimensions carton) {
    return IntStream.of(counts).sum() >= SCALES_FROM_BOXES && scales.refute(carton, counts, steps);
  }

  /** Looks for a layout in a carton that each of the boxes fits on its own. */
  Fit search(int[] counts, Dimensions carton) {
    int boxes = IntStream.of(counts).sum();
    for (int k = 0; k < GREEDY_TRIES && boxes >= GREEDY_FROM_BOXES && !searching.isSpent(); k++) {
      Carton filled = filler.fill(carton, counts, values);
      if (filled.placements().size() == boxes) {
        return new Fit.Found(filled);
      }
    }
    if (boxes > MOST_BOXES) {
      return Fit.Without.UNDECIDED;
    }
    StepBudget share = searching.share(0.25);
    // Stairs never tell equal boxes apart; separations never try the same boxes in another order.
    boolean varied = 3 * IntStream.of(counts).filter(count -> count > 0).count() > 2L * boxes;
    return varied || allowsStacks(counts, carton)
        ? SeparationSearch.decide(order, counts, carton, share)
        : StaircaseSearch.decide(subsets, counts, carton, share);
  }

  private boolean allowsStacks(int[] counts, Dimensions carton) {
    return order.stacking()
        && IntStream.range(0, counts.length)
                .flatMap(box ->
                    IntStream.generate(() -> order.box(box).size().z())
                        .limit(Math.min(2, counts[box])))
                .sorted()
                .limit(2)
                .sum()
            <= carton.z();
  }
}
