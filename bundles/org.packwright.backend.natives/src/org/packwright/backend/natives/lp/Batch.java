package org.packwright.backend.natives.lp;

import java.util.List;
import org.packwright.api.lp.LpColumn;
import org.packwright.api.lp.LpRow;

/**
 * Rows or columns with their bounds, in the compressed form that C interfaces take.
 *
 * @param starts where each one's entries begin, and last the number of all entries
 */
public record Batch(double[] lower, double[] upper, int[] starts, int[] indices, double[] values) {
  /** Packs rows over so many columns. */
  public static Batch ofRows(List<LpRow> rows, int columnCount) {
    int entries = 0;
    for (LpRow row : rows) {
      entries += row.columns().length;
    }
    Batch batch = sized(rows.size(), entries);
    int next = 0;
    for (LpRow row : rows) {
      batch.put(next++, row.lower(), row.upper(), row.columns(), row.coefficients());
    }
    return batch.checked("column", columnCount);
  }

  /** Packs columns over so many rows. */
  public static Batch ofColumns(List<LpColumn> columns, int rowCount) {
    int entries = 0;
    for (LpColumn column : columns) {
      entries += column.rows().length;
    }
    Batch batch = sized(columns.size(), entries);
    int next = 0;
    for (LpColumn column : columns) {
      batch.put(next++, column.lower(), column.upper(), column.rows(), column.coefficients());
    }
    return batch.checked("row", rowCount);
  }

  /** The number of rows or columns. */
  public int size() {
    return lower.length;
  }

  /** The number of nonzero coefficients. */
  public int entries() {
    return starts[size()];
  }

  private static Batch sized(int size, int entries) {
    return new Batch(
        new double[size],
        new double[size],
        new int[size + 1],
        new int[entries],
        new double[entries]);
  }

  private void put(int position, double least, double most, int[] where, double[] coefficients) {
    lower[position] = least;
    upper[position] = most;
    int end = starts[position];
    for (int k = 0; k < where.length; k++) {
      if (coefficients[k] != 0) {
        indices[end] = where[k];
        values[end++] = coefficients[k];
      }
    }
    starts[position + 1] = end;
  }

  /** Native code would answer these faults by ending the process. */
  private Batch checked(String what, int count) {
    int[] lastUser = new int[count];
    for (int position = 0; position < size(); position++) {
      for (int k = starts[position]; k < starts[position + 1]; k++) {
        int index = indices[k];
        if (index < 0 || index >= count) {
          throw new IllegalArgumentException(
              "there is no " + what + " " + index + " among " + count);
        }
        if (lastUser[index] > position) {
          throw new IllegalArgumentException(what + " " + index + " is named twice");
        }
        if (!Double.isFinite(values[k])) {
          throw new IllegalArgumentException(
              "the coefficient in " + what + " " + index + " is " + values[k]);
        }
        lastUser[index] = position + 1;
      }
    }
    return this;
  }
}
