package org.packwright.api.run;

import java.util.List;
import java.util.Map;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.solve.Branching;

/**
 * Receives what a certificate of the search tree is made of. Nodes have the ids that events give
 * them. With several threads, calls about different nodes may overlap.
 *
 * @since 1.1
 */
public interface ProofLog {
  /**
   * Integer duals that an exact pricer has answered. A row that binds from below has a positive
   * one.
   *
   * @param problem the node's problem, whose tightenings the pricer may have used
   * @param bound the Lagrangian or Farley bound, rounded up; {@code Long.MAX_VALUE} for a Farkas
   *     ray
   * @param scale how many of these integers make one unit of the objective; 0 for a Farkas ray
   * @param items one for each of the problem's classes
   * @param binTypes of each type's least or most count
   * @param allBins of the limit on all bins
   * @param rows the side rows and cuts whose duals are not 0
   */
  record Duals(
      PatternProblem problem,
      long bound,
      long scale,
      long[] items,
      long[] binTypes,
      long allBins,
      Map<Row, Long> rows) {}

  /** Reports the best duals of one of a node's LPs; after cuts there are more. */
  void bounded(int node, Duals duals);

  /** Reports a node's children, in the branching's order. */
  void branched(int node, Branching branching, List<Integer> children);
}
