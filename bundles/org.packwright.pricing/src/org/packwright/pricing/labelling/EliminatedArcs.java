package org.packwright.pricing.labelling;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Tightening;

/**
 * The bucket graphs that are left of a node.
 *
 * @param graphs by bin type, for those that are open
 * @param gap the reduced cost, in the objective's measure, up to which paths were kept
 * @param share the part of all bucket arcs that is left
 */
public record EliminatedArcs(Map<Integer, BucketGraph> graphs, double gap, double share)
    implements Tightening {
  /** The latest elimination that a problem is under. */
  public static Optional<EliminatedArcs> of(PatternProblem problem) {
    return problem.restrictions().reversed().stream()
        .filter(EliminatedArcs.class::isInstance)
        .map(EliminatedArcs.class::cast)
        .findFirst();
  }

  @Override
  public boolean admits(Column column) {
    BucketGraph graph = graphs.get(column.binType());
    return graph == null || graph.hasPath(column);
  }

  @Override
  public String describe(PatternProblem problem) {
    return String.format(Locale.ROOT, "%.1f%% of the bucket arcs can improve", 100 * share);
  }
}
