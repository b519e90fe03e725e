package org.packwright.bounds;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;
import org.packwright.bounds.cover.Cover;

/** The bound {@code continuous}. */
@Component
public final class ContinuousBound implements Bound {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "continuous",
              "Pours the items into the cheapest bins as if they were liquid; it also detects too little stock.")
          .citing(Papers.MARTELLO_TOTH);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return Cover.objection(problem);
  }

  @Override
  public Worker start(Context context) {
    return ContinuousBound::of;
  }

  private static long of(PatternProblem problem) {
    Stock.check(problem);
    // Items without size still need a bin.
    long bound =
        Stock.costOfBins(
            problem, problem.items().stream().anyMatch(item -> item.required() > 0) ? 1 : 0);
    for (int resource = 0; resource < problem.dimensions(); resource++) {
      bound = Math.max(bound, Cover.of(problem, resource).continuousBound());
    }
    return Stock.feasible(bound);
  }
}
