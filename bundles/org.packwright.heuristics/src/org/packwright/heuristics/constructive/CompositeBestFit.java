package org.packwright.heuristics.constructive;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.VolumeRelaxation;

/** The heuristic {@code c-bfd}. */
@Component
public final class CompositeBestFit implements Heuristic {
  private static final List<Double> SHARES = List.of(0.1, 0.2, 0.3);
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "c-bfd",
              "The best of best-fit and of l-bfd with each item share and bin share from 0.1, 0.2 and 0.3.")
          .citing(SortedLists.PAPER)
          .with(SortingRule.PARAMETER, SortingRule.BANDS, SortedLists.PENALTY_BINS);

  private final VolumeRelaxation relaxation;

  /** Creates the service. */
  @Activate
  public CompositeBestFit(@Reference VolumeRelaxation relaxation) {
    this.relaxation = relaxation;
  }

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return relaxation.objection(problem);
  }

  @Override
  public Worker start(Context context) {
    return Heuristic.constructing(problem -> {
      SortedLists lists = SortedLists.sorted(problem, SortingRule.of(context.settings()));
      lists.offer(FitRule.BEST, context);
      VolumeRelaxation.Choice choice = relaxation.solve(problem);
      for (double itemShare : SHARES) {
        for (double binShare : SHARES) {
          if (!context.shouldStop()) {
            lists.guided(choice, itemShare, binShare).offer(FitRule.BEST, context);
          }
        }
      }
    });
  }
}
