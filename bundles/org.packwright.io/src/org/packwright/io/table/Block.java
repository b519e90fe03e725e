package org.packwright.io.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.Numeral;
import org.packwright.io.sheet.PendingFormula;
import org.packwright.io.sheet.Sheet;

/**
 * A header with the rows below it.
 *
 * @param captioned whether a caption or the sheet's name says which table this is
 */
record Block(Header header, List<Cells> rows, boolean captioned, Origin origin) {
  Schema.Table table() {
    return header.table();
  }

  Sheet sheet() {
    return origin.sheet();
  }

  Block as(Header other) {
    return new Block(other, rows, captioned, origin);
  }

  Block with(List<Cells> otherRows) {
    return new Block(header, otherRows, captioned, origin);
  }

  /** Where it starts, for messages. */
  String place() {
    return sheet().name().isEmpty()
        ? "line " + header.cells().line()
        : "sheet " + Cells.quoted(sheet().name());
  }

  /** Remarks on the headings. */
  void remark(String text) {
    origin.remark(header.cells().line(), text);
  }

  /** The number of columns, those without a heading included. */
  int width() {
    return Math.max(
        header.cells().values().size(),
        rows.stream().mapToInt(row -> row.values().size()).max().orElse(0));
  }

  /** The cells of a column that are not empty. */
  Stream<Object> cells(int column) {
    return rows.stream().filter(row -> !row.isEmpty(column)).map(row -> row.get(column));
  }

  boolean isFilled(int column) {
    return cells(column).findAny().isPresent();
  }

  /** Whether a column holds numbers and nothing else. */
  boolean holdsNumbers(int column) {
    return isFilled(column)
        && cells(column)
            .allMatch(cell -> cell instanceof PendingFormula || Numeral.of(cell).isPresent());
  }

  boolean holdsWholeNumbers(int column) {
    return isFilled(column)
        && cells(column)
            .allMatch(cell ->
                cell instanceof PendingFormula
                    || Numeral.of(cell)
                        .map(Numeral::withPoint)
                        .filter(number -> number.stripTrailingZeros().scale() <= 0)
                        .isPresent());
  }

  /** The greatest number in a column; 0 without one. */
  double greatest(int column) {
    return rows.stream()
        .flatMap(row -> row.roughly(column).stream())
        .mapToDouble(BigDecimal::doubleValue)
        .max()
        .orElse(0);
  }
}
