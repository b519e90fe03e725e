package org.packwright.io.table;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.DecimalMark;

/** A single value from a file or an option, in the unit that was stated for it, if any. */
record Setting(Schema.Field field, Object value, String unit) {
  /**
   * Reads a cell whose label may name a unit.
   *
   * @throws InputException without a line
   */
  static Setting of(
      Schema.Field field,
      Object cell,
      String labelUnit,
      DecimalMark mark,
      Consumer<String> remarks) {
    CellValue reader = new CellValue(field, mark, labelUnit, Stream.of(cell), remarks);
    return new Setting(field, reader.of(cell), reader.unit());
  }
}
