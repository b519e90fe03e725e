package org.packwright.bounds;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;
import org.packwright.bounds.cover.CoveringKnapsack;
import org.packwright.bounds.cover.Fleets;

/** The bound {@code fleet}. */
@Component
public final class FleetBound implements Bound {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
          "fleet",
          "The cheapest whole bins that have volume enough for the required items in all resources at once.");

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
    return problem -> {
      StockCapacity.check(problem);
      return StockCapacity.feasible(new Fleets(problem).bound());
    };
  }
}
