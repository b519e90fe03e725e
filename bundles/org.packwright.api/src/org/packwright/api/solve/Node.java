package org.packwright.api.solve;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.packwright.api.model.Column;
import org.packwright.api.model.Decision;
import org.packwright.api.model.Measure;
import org.packwright.api.model.PatternProblem;

/** A pattern problem with its solved LP relaxation. Immutable; not for clients to implement. */
@ProviderType
public interface Node {
  /** A column with its value in the LP solution. */
  record Share(Column column, double value) {
    /** The distance to the nearest integer. */
    public double fractionality() {
      return Math.abs(value - Math.rint(value));
    }
  }

  /** How hard {@link #probe} tries. */
  enum Effort {
    /** Solves the LP over the known columns alone: an estimate from above, with no new bound. */
    KNOWN_COLUMNS,
    /** Generates columns for a few rounds. */
    FEW_ROUNDS,
    /** Generates columns until the bound cannot move. */
    FULL
  }

  /** LP values nearer than this to an integer count as integral. */
  double TOLERANCE = 1e-6;

  /** The problem at this node. Columns and item indices here are over its classes. */
  PatternProblem problem();

  /**
   * The number of branchings above this node in the search tree; a probe has its origin's depth.
   */
  int depth();

  /**
   * The LP's objective value, fixed bins included. It is an estimate: prune on {@link #bound} only.
   */
  double value();

  /**
   * A numerically safe bound on this node's packings that beat the cutoff; {@code Long.MAX_VALUE}
   * if it has no packing at all.
   */
  long bound();

  /** Whether the LP found a solution that covers all required items and meets all rows. */
  boolean feasible();

  /** The columns with positive values. */
  List<Share> solution();

  /** All columns that the LP holds, or held on its way. */
  List<Column> columns();

  /** The dual of a class's row. */
  double dual(int item);

  /** A column's reduced cost under the LP's duals. */
  double reducedCost(Column column);

  /** A measure's value in the LP solution, fixed bins included. */
  double valueOf(Measure measure);

  /** The duals that gave the best safe bound here, if an exact pricer answered. */
  Optional<DualProof> proof();

  /**
   * Solves the LP of this problem narrowed by decisions, starting from this node's columns and
   * basis. It does not enter the tree.
   */
  Node probe(List<? extends Decision> decisions, Effort effort);

  /**
   * Every column that a packing below the cutoff can use here, if a pricer can list them and they
   * are at most so many.
   */
  Optional<List<Column>> enumerate(int limit);
}
