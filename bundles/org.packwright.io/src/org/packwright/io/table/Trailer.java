package org.packwright.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.Units;

/** Takes what is no data out of a block's rows: comments, units, totals and a footer. */
final class Trailer {
  private static final int WORDS_OF_A_SENTENCE = 3;

  private Trailer() {}

  /** The block with just its rows of data. */
  static Block strip(Block block) {
    List<Cells> rows = new ArrayList<>(block.rows());
    rows.removeIf(row -> row.values().size() == 1 && row.text(0).startsWith("#"));
    Header header = block.header();
    List<Integer> numeric =
        header.claims().keySet().stream()
            .filter(CellValue::isNumeric)
            .flatMap(field -> block.header().columnsOf(field).stream())
            .toList();
    if (!rows.isEmpty() && namesUnits(rows.getFirst(), numeric)) {
      header = withUnits(header, rows.removeFirst());
    }
    int end = rows.size();
    while (end > 1 && hasNoFigures(rows.get(end - 1), numeric)) {
      end--;
    }
    // A bare name right below the table is an item that lacks its size, which is an error.
    while (end < rows.size() && !isRemark(rows.get(end))) {
      end++;
    }
    if (end < rows.size()) {
      block
          .origin()
          .remark(
              rows.get(end).line(), "the text from here on stands below the table and is left out");
      rows.subList(end, rows.size()).clear();
    }
    return Totals.strip(block.as(header).with(rows));
  }

  private static boolean namesUnits(Cells row, List<Integer> numeric) {
    return !row.hasNumber()
        && numeric.stream().anyMatch(column -> !row.isEmpty(column))
        && numeric.stream()
            .allMatch(column ->
                Heading.of(row.text(column)).word().isEmpty() || unitIn(row, column).isPresent());
  }

  private static Optional<String> unitIn(Cells row, int column) {
    return Units.symbol(Heading.of(row.text(column)).word())
        .or(() -> CellValue.unitOfLength(row.get(column)));
  }

  private static Header withUnits(Header header, Cells units) {
    Header changed = header;
    for (int column : units.filled()) {
      Optional<String> unit = unitIn(units, column).filter(symbol -> !Units.base(symbol).isEmpty());
      if (unit.isPresent()
          && header.heading(column).unit().isEmpty()
          && !header.cells().isEmpty(column)) {
        changed =
            changed.withHeading(column, header.cells().text(column) + " (" + unit.get() + ")");
      }
    }
    return changed;
  }

  private static boolean hasNoFigures(Cells row, List<Integer> numeric) {
    return numeric.stream().noneMatch(row::isNumeric)
        && (row.filled().length == 1 || row.afterGap());
  }

  private static boolean isRemark(Cells row) {
    String text = row.text(row.filled()[0]);
    return row.afterGap()
        || Totals.label(row).isPresent()
        || text.contains(":")
        || text.split(" ", -1).length >= WORDS_OF_A_SENTENCE
        || Heading.of(text).word().isEmpty();
  }
}
