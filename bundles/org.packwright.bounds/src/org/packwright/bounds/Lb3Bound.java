package org.packwright.bounds;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;
import org.packwright.bounds.cover.CoveringKnapsack;

/** The bound {@code lb3}. */
@Component
public final class Lb3Bound implements Bound {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "lb3", "LB3: the greater of the aggregate knapsack and the column generation bound.")
          .citing(Citations.BALDI_2011)
          .needing(Kind.LP, Kind.PRICER);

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
      long first = AggregateKnapsackBound.of(problem);
      return first >= context.cutoff()
          ? first
          : Math.max(first, ColumnGenerationBound.of(problem, context));
    };
  }
}
