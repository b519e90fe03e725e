package org.packwright.bounds;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;
import org.packwright.bounds.cover.CoveringKnapsack;

/** The bound {@code cost-divisor}. */
@Component
public final class CostDivisorBound implements Bound {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
          "cost-divisor",
          "Rounds every node's bound up to a multiple of the common divisor of the costs and profits that are still open there.");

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
    return new RoundingWorker(
        context,
        node -> {
          CoveringKnapsack cover = CoveringKnapsack.of(node, 0);
          return RoundingWorker.toMultiples(cover.paid(), cover.step());
        });
  }
}
