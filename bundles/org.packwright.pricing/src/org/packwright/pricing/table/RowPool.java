package org.packwright.pricing.table;

import java.util.ArrayList;
import java.util.List;

/** The rows of a table, which the next fill takes over with whatever they hold. */
final class RowPool {
  private final List<long[]> rows = new ArrayList<>();
  private long[] scratch = {};
  private int used;

  /** Starts a fill with rows of at least so many cells. */
  void reset(int cells) {
    if (cells > scratch.length || cells < scratch.length / 2) {
      rows.clear();
      scratch = new long[cells];
    }
    used = 0;
  }

  long[] next() {
    if (used == rows.size()) {
      rows.add(new long[scratch.length]);
    }
    return rows.get(used++);
  }

  /**
   * Raises {@code row[c]} to {@code source[c - step] + gain} for c from {@code from} to below
   * {@code to}; the source may be the row.
   */
  void raise(long[] row, long[] source, int from, int to, int step, long gain) {
    if (from < to) {
      System.arraycopy(source, from - step, scratch, from, to - from);
      TableRow.relax(row, scratch, gain, from, to);
    }
  }

  /**
   * Like {@link #raise}, in each line of a grid, for the cells that a step does not lead out of it.
   */
  void raiseGrid(long[] row, long[] source, int width, int cells, int step, long gain) {
    for (int line = cells / width - 1; line >= step / width; line--) {
      raise(row, source, line * width + step % width, (line + 1) * width, step, gain);
    }
  }
}
