package org.packwright.bounds;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.VolumeRelaxation;
import org.packwright.bounds.cover.AggregateKnapsack;
import org.packwright.bounds.cover.CoveringKnapsack;
import org.packwright.bounds.cover.Fleets;
import org.packwright.bounds.cover.ReachableCosts;

/**
 * Hands the solutions behind the bounds {@code aggregate-knapsack} and {@code rounding-problem} to
 * heuristics.
 */
@Component
public final class AggregateKnapsackService implements VolumeRelaxation {
  private static final int MOST_VALUES = 1_000_000;

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return CoveringKnapsack.objection(problem);
  }

  @Override
  public List<long[]> fleets(PatternProblem problem, long cutoff, int most) {
    return new Fleets(problem).below(cutoff, most);
  }

  @Override
  public Choice solve(PatternProblem problem) {
    AggregateKnapsack solution = AggregateKnapsack.of(problem);
    return new Choice(solution.bins(), solution.skipped());
  }

  @Override
  public Optional<long[]> binsFrom(PatternProblem problem, long bound, long cutoff) {
    return ReachableCosts.below(CoveringKnapsack.of(problem, 0), cutoff, MOST_VALUES)
        .flatMap(values -> values.bins(problem, bound));
  }
}
