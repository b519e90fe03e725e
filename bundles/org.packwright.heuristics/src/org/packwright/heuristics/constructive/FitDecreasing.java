package org.packwright.heuristics.constructive;

import org.packwright.api.component.Descriptor;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;

/** What first, best and worst fit decreasing share. */
abstract class FitDecreasing implements Heuristic {
  private final FitRule fit;
  private final Descriptor descriptor;

  FitDecreasing(FitRule fit, String id, String bin) {
    this.fit = fit;
    descriptor =
        Descriptor.of(
                id,
                "Puts each item, largest first, into the "
                    + bin
                    + " with room. An optional item opens a bin only if that pays; at the end, contents move to cheaper bins.")
            .citing(SortedLists.PAPER)
            .with(SortingRule.PARAMETER, SortingRule.BANDS, SortedLists.PENALTY_BINS);
  }

  @Override
  public Descriptor descriptor() {
    return descriptor;
  }

  @Override
  public Worker start(Context context) {
    return Heuristic.constructing(problem ->
        SortedLists.sorted(problem, SortingRule.of(context.settings())).offer(fit, context));
  }
}
