package org.packwright.heuristics.constructive;

import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.BinLimits;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.VolumeRelaxation;

/**
 * The heuristic {@code node-best-fit}, which gives each node an upper bound (Baldi et al. 2014,
 * sections 5.4 and 6). It packs the node's own problem, so items that branching has joined or
 * separated stay so.
 */
@Component
public final class NodeBestFit implements Heuristic {
  private static final Parameter<Boolean> GUIDED =
      Parameter.flag(
          "guided",
          true,
          "Whether its stock is the bins that the rounding problem chose for the node's bound. Otherwise, or if that has too many values to list, it is all that the node allows.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "node-best-fit",
              "Best fit decreasing at every node of the tree, under the node's branchings.")
          .citing("Baldi, Crainic, Perboli and Tadei (2014)")
          .with(GUIDED, SortingRule.PARAMETER, SortingRule.BANDS, SortedLists.PENALTY_BINS);

  private final VolumeRelaxation relaxation;

  /** Creates the service. */
  @Activate
  public NodeBestFit(@Reference VolumeRelaxation relaxation) {
    this.relaxation = relaxation;
  }

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    boolean guided =
        context.settings().get(GUIDED) && relaxation.objection(context.root()).isEmpty();
    SortingRule sorting = SortingRule.of(context.settings());
    return Heuristic.atNodes(node ->
        SortedLists.sorted(
                guided ? withChosenBins(node, context.cutoff()) : node.problem(), sorting)
            .offer(FitRule.BEST, context));
  }

  private PatternProblem withChosenBins(Node node, long cutoff) {
    PatternProblem problem = node.problem();
    return relaxation
        .binsFrom(problem, node.bound(), cutoff)
        .map(bins ->
            problem.with(
                IntStream.range(0, bins.length)
                    .mapToObj(type -> new BinLimits(type, 0, bins[type]))
                    .toList()))
        .orElse(problem);
  }
}
