package org.packwright.heuristics.constructive;

import java.util.Optional;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.VolumeRelaxation;

/** What the fits that follow the aggregate knapsack bound share. */
abstract class GuidedFit implements Heuristic {
  private static final Parameter<Double> ITEM_SHARE =
      Parameter.number(
          "item-share",
          1,
          0,
          1,
          "The share of the optional items chosen by the bound that go first.");
  private static final Parameter<Double> BIN_SHARE =
      Parameter.number(
          "bin-share", 0.1, 0, 1, "The share of the bins chosen by the bound that go first.");

  private final VolumeRelaxation relaxation;
  private final FitRule fit;
  private final Descriptor descriptor;

  GuidedFit(VolumeRelaxation relaxation, FitRule fit, String id, String name) {
    this.relaxation = relaxation;
    this.fit = fit;
    descriptor =
        Descriptor.of(
                id,
                name
                    + " decreasing that starts with items and bins that the aggregate knapsack bound chose.")
            .citing(SortedLists.PAPER)
            .with(
                SortingRule.PARAMETER,
                SortingRule.BANDS,
                SortedLists.PENALTY_BINS,
                ITEM_SHARE,
                BIN_SHARE);
  }

  @Override
  public Descriptor descriptor() {
    return descriptor;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return relaxation.objection(problem);
  }

  @Override
  public Worker start(Context context) {
    Settings settings = context.settings();
    return Heuristic.constructing(problem ->
        SortedLists.sorted(problem, SortingRule.of(settings))
            .guided(relaxation.solve(problem), settings.get(ITEM_SHARE), settings.get(BIN_SHARE))
            .offer(fit, context));
  }
}
