package org.packwright.pricing.table;

/**
 * How fine a table may be. If it would exceed the budget, sizes and room are counted in coarser
 * steps, rounded so that it stays a relaxation. The budget starts small, and grows only when
 * searches get long.
 */
final class CellBudget {
  private static final int REFINEMENT = 4;
  private static final int STRIDE = 16;

  private final long first;
  private final long most;
  private long cells;
  private boolean coarse;

  CellBudget(long first, long most) {
    this.most = most;
    this.first = Math.min(first, most);
    reset();
  }

  void reset() {
    cells = first;
  }

  /**
   * By how many bits a table of so many cells must be coarsened.
   *
   * @param exactIfPossible whether to pass over the present budget for a table at full resolution
   */
  int shiftFor(double fullCells, boolean exactIfPossible) {
    int shift = 0;
    while (!(exactIfPossible && fullCells <= most)
        && fullCells / (1L << shift) > cells
        && shift < 62) {
      shift++;
    }
    coarse = shift > 0;
    return shift;
  }

  /**
   * Of how many rows the table keeps one. A large table at full resolution is slow because it is
   * written out to memory; a single row stays in the cache.
   */
  int strideFor(double fullCells, long capacity, boolean exactIfPossible) {
    boolean large = fullCells >= most / 5.0 && (exactIfPossible || cells > most / 9);
    if (!large || fullCells > STRIDE / 2.0 * most || capacity > most / STRIDE) {
      return 1;
    }
    coarse = false;
    return STRIDE;
  }

  boolean canRefine() {
    return coarse && cells < most;
  }

  void refine() {
    cells = Math.min(most, REFINEMENT * cells);
  }
}
