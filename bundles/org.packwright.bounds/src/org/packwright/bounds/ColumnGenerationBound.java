package org.packwright.bounds;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;

/** The bound {@code column-generation}. */
@Component
public final class ColumnGenerationBound implements Bound {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "column-generation", "LB2: the linear relaxation over all patterns, rounded up.")
          .citing(Citations.BALDI_2011)
          .needing(Kind.LP, Kind.PRICER);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    return problem -> of(problem, context);
  }

  static long of(PatternProblem problem, Context context) {
    // A node's bound speaks only of the packings that beat the cutoff.
    long bound = context.relax(problem).bound();
    return StockCapacity.feasible(Math.min(bound, context.cutoff()));
  }
}
