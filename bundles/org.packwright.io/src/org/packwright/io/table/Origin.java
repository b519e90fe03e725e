package org.packwright.io.table;

import java.util.function.Supplier;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Format;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.Sheet;

/**
 * The sheet and the file that some rows come from, for remarks and errors.
 *
 * @param beside whether the file is another than the one being read
 */
record Origin(Format.Source file, Sheet sheet, boolean beside) {
  private String prefix() {
    return sheet.name().isEmpty() ? "" : "sheet " + Cells.quoted(sheet.name()) + ": ";
  }

  void remark(int line, String text) {
    file.remark(line, prefix() + text);
  }

  /** Does work on these rows, and names their sheet and file in any error. */
  <T> T within(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      InputException placed =
          prefix().isEmpty() ? e : new InputException(e.line(), prefix() + e.problem());
      throw beside ? placed.in(file.name()) : placed;
    }
  }
}
