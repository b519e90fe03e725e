package org.packwright.io.sheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Worksheet;
import org.packwright.api.data.InputException;
import org.packwright.io.Csv;

/** Writes the plainest xlsx workbook: numbers and texts, no formulas and no styles. */
public final class WorkbookWriter {
  private static final int EXACT_DIGITS = 15;

  private WorkbookWriter() {}

  /** A workbook with the given rows of texts and {@code BigDecimal}s, by sheet name. */
  public static byte[] of(Map<String, List<List<Object>>> sheets) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var book = new org.dhatim.fastexcel.Workbook(bytes, "Packwright", null)) {
      sheets.forEach((name, rows) -> fill(book.newWorksheet(name), rows));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void fill(Worksheet sheet, List<List<Object>> rows) {
    if (rows.size() > Worksheet.MAX_ROWS) {
      throw new InputException(
          "a sheet holds at most " + Worksheet.MAX_ROWS + " rows; write CSV instead");
    }
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        Object value = rows.get(row).get(column);
        // A number that a double cannot hold goes in as text, and so stays exact.
        if (value instanceof BigDecimal number && number.precision() <= EXACT_DIGITS) {
          sheet.value(row, column, number);
        } else if (!"".equals(value)) {
          sheet.value(row, column, escaped(Cells.textOf(value)));
        }
      }
    }
  }

  /**
   * Reading undoes the escapes of a workbook and the apostrophes of a CSV, in any kind of table.
   */
  private static String escaped(String text) {
    return (Csv.unguarded(text).equals(text) ? text : Csv.guarded(text))
        .replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
  }
}
