package org.packwright.labelling.knapsack;

import java.util.ArrayList;
import java.util.List;

/**
 * The most that the positions from some point on can earn in the room that is left, conflicts and
 * terms aside. Room is a cell of the table: it starts at {@link #emptyBin}, and each copy lowers it
 * by its {@link #step}. A table is filled anew for each knapsack, in the memory of the last.
 */
public abstract class CompletionTable {
  private final List<long[]> memory = new ArrayList<>();
  private long[][] rows = {};
  private int[] steps = {};
  private int cells;

  /** Chooses the cells for a knapsack, writes each position's step, and returns how many cells. */
  abstract int layOut(Knapsack knapsack, double[] weights, int[] steps);

  /** Lets the cells of a row gain by so many copies of a position, taken together or not at all. */
  abstract void add(long[] row, Knapsack knapsack, int position, int copies);

  /** Fills the table; the weights are those of {@link ResourceWeights}. */
  public final void fill(Knapsack knapsack, double[] weights) {
    int size = knapsack.size();
    steps = new int[size];
    cells = layOut(knapsack, weights, steps);
    if (!memory.isEmpty() && memory.getFirst().length != cells) {
      memory.clear();
    }
    rows = new long[size + 1][];
    rows[size] = row(0);
    int used = 1;
    for (int k = size - 1; k >= 0; k--) {
      rows[k] = rows[k + 1];
      if (knapsack.values[k] > 0) {
        rows[k] = row(used++);
        System.arraycopy(rows[k + 1], 0, rows[k], 0, cells);
        for (int piece : pieces(knapsack.copies[k])) {
          add(rows[k], knapsack, k, piece);
        }
      }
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

  private long[] row(int index) {
    if (index == memory.size()) {
      memory.add(new long[cells]);
    }
    return memory.get(index);
  }

  /** The room of an empty bin. */
  public final int emptyBin() {
    return cells - 1;
  }

  /** The room that a copy takes. Copies that fit into a bin never take more than it has. */
  public final int step(int position) {
    return steps[position];
  }

  /** The most that this position and the later ones can earn in some room. */
  public final long most(int position, int room) {
    return rows[position][room];
  }

  /** Raises the cells {@code from} to {@code to}, last first, so that none gains twice. */
  static void raise(long[] row, int from, int to, int step, long gain) {
    for (int cell = to; cell >= from; cell--) {
      row[cell] = Math.max(row[cell], Math.addExact(row[cell - step], gain));
    }
  }
}
