package org.packwright.api.lp;

import java.util.List;
import java.util.Optional;

/**
 * A linear program that is changed and solved again and again, each time from the last basis. For
 * one thread at a time. Rows and columns are numbered from 0; deleting some moves the later ones
 * up, in order. The results of a solve are valid until the next change, and arrays handed out are
 * the caller's.
 */
public interface LinearProgram extends AutoCloseable {
  /**
   * How a solve ended. {@code STOPPED} answers the stop signal; {@code FAILED} is numerical
   * trouble.
   */
  enum Outcome {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    STOPPED,
    FAILED
  }

  /** Primal simplex suits new columns, dual simplex new rows and bounds. A hint only. */
  enum Method {
    PRIMAL,
    DUAL
  }

  /** The number of rows. */
  int rowCount();

  /** The number of columns. */
  int columnCount();

  /** Appends rows. */
  void addRows(List<LpRow> rows);

  /** Appends columns. */
  void addColumns(List<LpColumn> columns);

  /** Deletes rows, given in ascending order. */
  void deleteRows(int[] rows);

  /** Deletes columns, given in ascending order. */
  void deleteColumns(int[] columns);

  /** Changes a row's bounds. */
  void setRowBounds(int row, double lower, double upper);

  /** Changes a column's bounds. */
  void setColumnBounds(int column, double lower, double upper);

  /** Replaces the costs of all columns. */
  void setCosts(double[] costs);

  /** Solves to primal and dual tolerances of 1e-9, or as near as the back end gets. */
  Outcome solve(Method method, StopSignal stop);

  /** The optimal value. */
  double objective();

  /** The optimal values of the columns. */
  double[] values();

  /**
   * The optimal duals: a column's reduced cost is its cost less {@code Σ dual × coefficient}, so a
   * binding lower bound has a dual ≥ 0.
   */
  double[] duals();

  /**
   * After {@code INFEASIBLE}, row multipliers y, signed like duals, that prove it: the least that
   * the rows allow for y·Ax exceeds the most that the column bounds allow.
   */
  double[] farkasRay();

  /** The simplex iterations of the last solve. */
  long iterations();

  /** The basis of the last solve; empty if the back end keeps none. */
  Optional<Basis> basis();

  /**
   * Starts the next solve from a basis. It has a status for every row and column, but may be
   * singular or hold too few or too many basic variables.
   */
  void setBasis(Basis basis);

  /** Releases native memory; closing twice is harmless. */
  @Override
  void close();
}
