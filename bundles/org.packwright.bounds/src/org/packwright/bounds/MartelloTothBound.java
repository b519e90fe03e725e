package org.packwright.bounds;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;
import org.packwright.bounds.cover.CoveringKnapsack;

/** The bound {@code martello-toth}. */
@Component
public final class MartelloTothBound implements Bound {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "martello-toth",
              "L2: a bin for each item above half the capacity, and more for the small items that do not fit beside them.")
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
    return problem ->
        SortedSizes.cost(problem, sizes -> sizes.leastBins(size -> size, sizes.capacity));
  }
}
