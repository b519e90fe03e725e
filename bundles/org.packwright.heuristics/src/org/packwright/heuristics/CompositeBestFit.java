package org.packwright.heuristics;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.bounds.cover.AggregateKnapsack;
import org.packwright.bounds.cover.Cover;

/** The heuristic {@code c-bfd}. */
@Component
public final class CompositeBestFit implements Heuristic {
  private static final List<Double> SHARES = List.of(0.1, 0.2, 0.3);
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "c-bfd",
              "The best of best-fit and of l-bfd with each item share and bin share from 0.1, 0.2 and 0.3.")
          .citing(Lists.PAPER)
          .with(Sorting.PARAMETER, Sorting.BANDS);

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
    return Heuristic.constructing(problem -> {
      Lists lists = Lists.sorted(problem, Sorting.of(context.settings()));
      lists.offer(Fit.BEST, context);
      AggregateKnapsack choice = AggregateKnapsack.of(problem);
      for (double itemShare : SHARES) {
        for (double binShare : SHARES) {
          if (!context.shouldStop()) {
            lists.guided(choice, itemShare, binShare).offer(Fit.BEST, context);
          }
        }
      }
    });
  }
}
