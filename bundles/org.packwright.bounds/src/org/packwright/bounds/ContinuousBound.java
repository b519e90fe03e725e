package org.packwright.bounds;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;
import org.packwright.bounds.cover.CoveringKnapsack;

/** The bound {@code continuous}. */
@Component
public final class ContinuousBound implements Bound {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "continuous",
              "Pours the items into the cheapest bins as if they were liquid; it also detects too little stock.")
          .citing(Citations.MARTELLO_TOTH);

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
    return ContinuousBound::of;
  }

  private static long of(PatternProblem problem) {
    StockCapacity.check(problem);
    // Items without size still need a bin.
    long bound =
        StockCapacity.costOfBins(
            problem, problem.items().stream().anyMatch(item -> item.required() > 0) ? 1 : 0);
    for (int resource = 0; resource < problem.dimensions(); resource++) {
      bound = Math.max(bound, CoveringKnapsack.of(problem, resource).continuousBound());
    }
    return StockCapacity.feasible(bound);
  }
}
