package org.packwright.pricing.table;

/** The knapsack table's inner loop. */
public final class TableRow {
  /** So many cells of each array stay in the first-level cache between the three passes. */
  private static final int BLOCK = 1024;

  private TableRow() {}

  /**
   * Sets {@code best[c + weight]} and {@code slice[c]} to {@code max(best[c + weight], best[c] +
   * value)} for each c below the length, from the old values.
   */
  public static void add(long[] best, long[] slice, int weight, long value, int length) {
    // Downwards, so that no block reads a cell that an earlier one has written.
    for (int to = length; to > 0; to -= BLOCK) {
      int from = Math.max(0, to - BLOCK);
      System.arraycopy(best, from + weight, slice, from, to - from);
      relax(slice, best, value, from, to);
      System.arraycopy(slice, from, best, from + weight, to - from);
    }
  }

  /** Lets the cells below an end take up to so many copies of an item. */
  static void addInPlace(long[] best, long[] scratch, int weight, long value, int copies, int end) {
    if (weight >= BLOCK / 16 && (long) weight * (copies + 1) >= end) {
      // Upwards, each block builds on the copies that the earlier ones have taken.
      int block = Math.min(BLOCK, weight);
      for (int from = weight; from < end; from += block) {
        shiftAndRelax(best, scratch, weight, value, from, Math.min(end, from + block));
      }
      return;
    }
    for (int lot : pieces(copies)) {
      for (int to = end; to > (long) lot * weight; to -= BLOCK) {
        shiftAndRelax(
            best, scratch, lot * weight, lot * value, Math.max(lot * weight, to - BLOCK), to);
      }
    }
  }

  private static void shiftAndRelax(
      long[] best, long[] scratch, int weight, long value, int from, int to) {
    System.arraycopy(best, from - weight, scratch, from, to - from);
    relax(best, scratch, value, from, to);
  }

  /** The JIT compiler makes vector instructions of this only because both indices are the same. */
  static void relax(long[] row, long[] shifted, long value, int from, int to) {
    for (int c = from; c < to; c++) {
      row[c] = Math.max(row[c], shifted[c] + value);
    }
  }

  /** Counts whose subsets add up to every number from 0 to {@code copies}, and to no other. */
  public static int[] pieces(int copies) {
    int[] pieces = new int[Integer.SIZE - Integer.numberOfLeadingZeros(copies)];
    int left = copies;
    for (int p = 0; p < pieces.length; p++) {
      pieces[p] = Math.min(1 << p, left);
      left -= pieces[p];
    }
    return pieces;
  }
}
