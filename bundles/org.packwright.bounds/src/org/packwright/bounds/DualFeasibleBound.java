package org.packwright.bounds;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;
import org.packwright.bounds.cover.CoveringKnapsack;

/** The bound {@code dual-feasible}. */
@Component
public final class DualFeasibleBound implements Bound {
  private static final Parameter<Integer> FUNCTIONS =
      Parameter.integer(
          "functions",
          20,
          1,
          1000,
          "How many of the staircase functions are tried, each with every threshold.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "dual-feasible",
              "Rounds the sizes by staircase functions that keep every bin feasible, then counts the bins by volume.")
          .citing(
              "Fekete and Schepers (2001), New classes of fast lower bounds for bin packing problems")
          .with(FUNCTIONS);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return CoveringKnapsack.objection(problem);
  }

  @Override
  public Worker start(Context context) {
    int functions = context.settings().get(FUNCTIONS);
    return problem -> SortedSizes.cost(problem, sizes -> leastBins(sizes, functions, context));
  }

  private static long leastBins(SortedSizes sizes, int functions, StopSignal stop) {
    long capacity = sizes.capacity;
    long best = 0;
    for (long k = 1; k <= functions && k < Long.MAX_VALUE / capacity && !stop.shouldStop(); k++) {
      long steps = k;
      best = Math.max(best, sizes.leastBins(size -> staircase(steps, size, capacity), k * (k + 1)));
    }
    return best;
  }

  /** The function u(k), in parts of which a bin holds k(k + 1). */
  private static long staircase(long k, long size, long capacity) {
    long stretched = (k + 1) * size;
    return stretched / capacity * (stretched % capacity == 0 ? k : k + 1);
  }
}
