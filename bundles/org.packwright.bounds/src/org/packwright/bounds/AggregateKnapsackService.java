package org.packwright.bounds;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.VolumeRelaxation;
import org.packwright.bounds.cover.AggregateKnapsack;
import org.packwright.bounds.cover.CoveringKnapsack;

/** Hands the solution behind the bound {@code aggregate-knapsack} to heuristics. */
@Component
public final class AggregateKnapsackService implements VolumeRelaxation {
  @Override
  public Optional<String> objection(PatternProblem problem) {
    return CoveringKnapsack.objection(problem);
  }

  @Override
  public Choice solve(PatternProblem problem) {
    AggregateKnapsack solution = AggregateKnapsack.of(problem);
    return new Choice(solution.bins(), solution.skipped());
  }
}
