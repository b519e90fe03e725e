package org.packwright.io.table;

import java.util.List;
import java.util.function.Supplier;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.Sheet;

/**
 * A header with the rows below it.
 *
 * @param captioned whether a caption or the sheet's name says which table this is
 * @param file the file that it is in, if that is not the one being read; else empty
 */
record Block(Header header, List<Cells> rows, boolean captioned, Sheet sheet, String file) {
  Schema.Table table() {
    return header.table();
  }

  Block as(Header other) {
    return new Block(other, rows, captioned, sheet, file);
  }

  /** Where it starts, for messages. */
  String place() {
    return sheet.name().isEmpty()
        ? "line " + header.cells().line()
        : "sheet " + Cells.quoted(sheet.name());
  }

  /** Does work on this block, and names its sheet and file in any error. */
  <T> T within(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      InputException placed =
          sheet.name().isEmpty()
              ? e
              : new InputException(
                  e.line(), "sheet " + Cells.quoted(sheet.name()) + ": " + e.problem());
      throw file.isEmpty() ? placed : placed.in(file);
    }
  }
}
