package org.packwright.io.sheet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.packwright.io.Limits;

/** Repeats the value of a cell that is merged downwards in each row that it spans. */
final class MergedCells {
  private final Deque<CellRangeAddress> waiting;
  private final Map<CellRangeAddress, Object> open = new LinkedHashMap<>();
  private final Map<Integer, BitSet> covered = new HashMap<>();

  MergedCells(List<CellRangeAddress> ranges) {
    waiting =
        new ArrayDeque<>(
            ranges.stream()
                .sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow))
                .toList());
  }

  /**
   * The next row's values, filled in. A row with nothing of its own only makes the one above
   * taller.
   */
  Object[] fill(int line, Object[] cells) {
    int row = line - 1;
    open.keySet().removeIf(range -> range.getLastRow() < row);
    while (!waiting.isEmpty() && waiting.getFirst().getFirstRow() <= row) {
      CellRangeAddress range = waiting.removeFirst();
      if (range.getFirstRow() == row && range.getFirstColumn() < cells.length) {
        open.put(range, cells[range.getFirstColumn()]);
      }
    }
    if (open.isEmpty()) {
      return cells;
    }
    BitSet columns = new BitSet();
    for (CellRangeAddress range : open.keySet()) {
      int first = range.getFirstColumn() + (range.getFirstRow() == row ? 1 : 0);
      columns.set(
          first, Math.clamp(range.getLastColumn() + 1L, first, Math.max(first, Limits.COLUMNS)));
    }
    // A spreadsheet hides what a merged cell covers.
    List<Object> filled = new ArrayList<>(List.of(cells));
    columns.stream()
        .takeWhile(column -> column < cells.length)
        .forEach(column -> filled.set(column, ""));
    if (filled.stream().anyMatch(cell -> !"".equals(cell))) {
      covered.put(line, columns);
      open.forEach((range, value) -> {
        filled.addAll(
            Collections.nCopies(Math.max(0, range.getFirstColumn() + 1 - filled.size()), ""));
        filled.set(range.getFirstColumn(), value);
      });
    }
    return filled.toArray();
  }

  /** See {@link Sheet#merged}. */
  Map<Integer, BitSet> covered() {
    return covered;
  }
}
