package org.packwright.engine.master;

import java.util.List;
import java.util.Optional;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.solve.Node;

/**
 * An LP relaxation to be solved.
 *
 * @param cuts rows that tighten the problem but are no part of it
 * @param start the parent's master; without one, the LP starts from the pool and the best packing
 * @param bound what is known of the problem already
 * @param node the id of the tree node whose rounds are reported, or {@link #UNWATCHED}
 */
public record RelaxationTask(
    PatternProblem problem,
    List<Row> cuts,
    Optional<WarmStart> start,
    long bound,
    int depth,
    int node,
    Node.Effort effort) {
  /** The node id of LPs outside the run's tree. */
  public static final int UNWATCHED = -1;

  /** A problem with no parent LP. */
  public static RelaxationTask fresh(PatternProblem problem, long bound, int node) {
    return new RelaxationTask(
        problem, List.of(), Optional.empty(), bound, 0, node, Node.Effort.FULL);
  }

  RelaxationTask with(PatternProblem narrowed) {
    return new RelaxationTask(narrowed, cuts, start, bound, depth, node, effort);
  }
}
