package org.packwright.pricing;

/** The knapsack table's inner loop. */
public final class TableRow {
  private TableRow() {}

  /**
   * Sets {@code row[c] = max(row[c], shifted[c] + value)}. The caller shifts by copying, because
   * the JIT compiler turns the loop into vector instructions only if both arrays are read at the
   * same index.
   */
  public static void relax(long[] row, long[] shifted, long value, int length) {
    for (int c = 0; c < length; c++) {
      row[c] = Math.max(row[c], shifted[c] + value);
    }
  }
}
