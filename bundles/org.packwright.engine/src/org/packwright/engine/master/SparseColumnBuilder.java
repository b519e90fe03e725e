package org.packwright.engine.master;

import java.util.Arrays;
import org.packwright.api.lp.LpColumn;

/** Collects the nonzero coefficients of an LP column. */
final class SparseColumnBuilder {
  private int[] rows;
  private double[] coefficients;
  private int size;

  SparseColumnBuilder(int expected) {
    rows = new int[expected];
    coefficients = new double[expected];
  }

  /** Adds a coefficient, unless it is zero or the master has no such row. */
  void add(int row, double coefficient) {
    if (row == MasterRows.NONE || coefficient == 0) {
      return;
    }
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, 2 * size + 1);
      coefficients = Arrays.copyOf(coefficients, rows.length);
    }
    rows[size] = row;
    coefficients[size++] = coefficient;
  }

  LpColumn toColumn(double cost, double upper) {
    return new LpColumn(
        cost, 0, upper, Arrays.copyOf(rows, size), Arrays.copyOf(coefficients, size));
  }
}
