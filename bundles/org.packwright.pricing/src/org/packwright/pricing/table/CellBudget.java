package org.packwright.pricing.table;

/**
 * How fine a table may be. If it would exceed the budget, sizes and room are counted in coarser
 * steps, rounded so that it stays a relaxation. The budget starts small, and grows only when
 * searches get long.
 */
final class CellBudget {
  private static final int REFINEMENT = 4;

  private final long most;
  private long cells;
  private boolean coarse;

  CellBudget(long first, long most) {
    this.most = most;
    cells = Math.min(first, most);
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

  boolean canRefine() {
    return coarse && cells < most;
  }

  void refine() {
    cells = Math.min(most, REFINEMENT * cells);
  }
}
