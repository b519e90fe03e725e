package org.packwright.backend.natives.lp;

import java.util.Optional;
import org.packwright.api.lp.Basis;
import org.packwright.api.lp.LinearProgram;
import org.packwright.api.lp.StopSignal;

/**
 * A simplex code, as {@link SimplexProgram} drives it. Indices are valid, batches are not empty,
 * and a program that is solved has rows, columns and no crossed bounds. Methods without a comment
 * mean what they do in {@link LinearProgram}.
 */
public interface Simplex {
  void addRows(Batch rows);

  void addColumns(Batch columns, double[] costs);

  void deleteRows(int[] rows);

  void deleteColumns(int[] columns);

  void setRowBounds(int row, double lower, double upper);

  void setColumnBounds(int column, double lower, double upper);

  void setCosts(double[] costs);

  /** Only {@code OPTIMAL} and {@code STOPPED} are taken on trust. */
  LinearProgram.Outcome solve(LinearProgram.Method method, StopSignal stop);

  double[] values();

  double[] duals();

  long iterations();

  Optional<Basis> basis();

  /**
   * Takes a basis with as many basic variables as rows, none outside it at an absent bound unless
   * it is free.
   */
  void setBasis(Basis basis);

  /** Called once. */
  void close();
}
