package org.packwright.io.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Schema;
import org.packwright.io.Csv;
import org.packwright.io.Json;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.DecimalMark;
import org.packwright.io.sheet.Numeral;

/** Reads the cells of one column as a field's values. Its errors have no line. */
final class CellValue {
  private static final Set<String> YES =
      Set.of("true", "yes", "y", "x", "1", "wahr", "ja", "vrai", "oui", "si");
  private static final Set<String> NO =
      Set.of("false", "no", "n", "-", "0", "falsch", "nein", "faux", "non");

  private final Schema.Field field;
  private final DecimalMark mark;
  private String unit;

  /** For a column whose heading states this unit, or an empty one. */
  CellValue(Schema.Field field, DecimalMark mark, String unit) {
    this.field = field;
    this.mark = mark;
    this.unit = unit;
  }

  static boolean isNumeric(Schema.Field field) {
    return List.of(Schema.Type.NUMBER, Schema.Type.NUMBERS, Schema.Type.WHOLE)
        .contains(field.type());
  }

  /** The unit that the heading or the cells so far have named. */
  String unit() {
    return unit;
  }

  /** The value of a cell that is not empty; for a list of numbers, one of them. */
  Object of(Object cell) {
    return switch (field.type()) {
      case TEXT -> Csv.unguarded(Cells.textOf(cell));
      case NUMBER, NUMBERS -> number(cell);
      case WHOLE -> whole(cell);
      case FLAG -> flag(cell);
      case CHOICE -> choice(cell);
      case JSON -> Json.value(Cells.textOf(cell));
    };
  }

  BigDecimal number(Object cell) {
    Numeral numeral = Numeral.of(cell).orElseThrow(() -> new InputException(notANumber(cell)));
    if (!numeral.unit().isEmpty()) {
      if (!unit.isEmpty() && !unit.equals(numeral.unit())) {
        throw new InputException(
            Cells.quoted(cell) + " is not in " + unit + " like the rest; units are not converted");
      }
      unit = numeral.unit();
    }
    return mark.value(numeral, cell);
  }

  private static String notANumber(Object cell) {
    boolean formula = cell.toString().startsWith("=");
    return Cells.quoted(cell)
        + (formula
            ? " is a formula without a saved value; open the file in a spreadsheet and save it"
            : " is not a number");
  }

  private BigDecimal whole(Object cell) {
    try {
      return number(cell).setScale(0, RoundingMode.UNNECESSARY);
    } catch (ArithmeticException e) {
      throw new InputException(Cells.quoted(cell) + " is not a whole number");
    }
  }

  private static boolean flag(Object cell) {
    String word = Cells.textOf(cell).toLowerCase(Locale.ROOT);
    if (!YES.contains(word) && !NO.contains(word)) {
      throw new InputException(Cells.quoted(cell) + " is neither yes nor no");
    }
    return YES.contains(word);
  }

  private String choice(Object cell) {
    String text = Cells.textOf(cell);
    if (field.choices().contains(text)) {
      return text;
    }
    String word = Heading.of(text).word();
    return field.choices().stream()
        .filter(choice -> Heading.of(choice).word().equals(word))
        .findFirst()
        .orElseThrow(() ->
            new InputException(
                Cells.quoted(cell) + " is none of " + String.join(", ", field.choices())));
  }
}
