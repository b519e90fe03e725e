package org.packwright.backend.natives.lp;

import org.packwright.api.lp.Basis;
import org.packwright.api.lp.Basis.Status;

/**
 * Gives a suggested basis the right number of basic variables. Singularity is left to the
 * factorisation.
 */
final class BasisRepair {
  private BasisRepair() {}

  static Basis repaired(Basis basis, Bounds columnBounds, Bounds rowBounds) {
    if (basis.columns().length != columnBounds.size() || basis.rows().length != rowBounds.size()) {
      throw new IllegalArgumentException(
          "a basis needs a status for each of "
              + columnBounds.size()
              + " columns and "
              + rowBounds.size()
              + " rows");
    }
    Status[] columns = basis.columns().clone();
    Status[] rows = basis.rows().clone();
    int surplus = settle(columns, columnBounds) + settle(rows, rowBounds) - rows.length;
    for (int j = columns.length - 1; surplus > 0; j--) {
      if (columns[j] == Status.BASIC) {
        columns[j] = columnBounds.resting(j, Status.AT_LOWER);
        surplus--;
      }
    }
    for (int i = rows.length - 1; surplus < 0; i--) {
      if (rows[i] != Status.BASIC) {
        rows[i] = Status.BASIC;
        surplus++;
      }
    }
    return new Basis(columns, rows);
  }

  /** Moves the variables outside the basis to bounds that exist, and counts the others. */
  private static int settle(Status[] statuses, Bounds bounds) {
    int basic = 0;
    for (int i = 0; i < statuses.length; i++) {
      if (statuses[i] == Status.BASIC) {
        basic++;
      } else {
        statuses[i] = bounds.resting(i, statuses[i]);
      }
    }
    return basic;
  }
}
