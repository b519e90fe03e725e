package org.packwright.bounds;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;
import org.packwright.bounds.cover.AggregateKnapsack;
import org.packwright.bounds.cover.CoveringKnapsack;

/** The bound {@code aggregate-knapsack}. */
@Component
public final class AggregateKnapsackBound implements Bound {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "aggregate-knapsack",
              "LB1: the cheapest whole bins and optional items whose total volumes balance.")
          .citing(Citations.BALDI_2011);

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
    return AggregateKnapsackBound::of;
  }

  static long of(PatternProblem problem) {
    StockCapacity.check(problem);
    return StockCapacity.feasible(AggregateKnapsack.of(problem).bound());
  }
}
