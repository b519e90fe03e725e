package org.packwright.io.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Schema;
import org.packwright.io.Csv;
import org.packwright.io.Json;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.DecimalMark;
import org.packwright.io.sheet.Numeral;
import org.packwright.io.sheet.PendingFormula;
import org.packwright.io.sheet.Units;

/** Reads the cells of one column as a field's values. Its errors have no line. */
final class CellValue {
  private static final Set<String> YES =
      Set.of("true", "yes", "y", "x", "1", "wahr", "ja", "vrai", "oui", "si");
  private static final Set<String> NO =
      Set.of("false", "no", "n", "-", "0", "falsch", "nein", "faux", "non");

  private static final Set<String> UNLIMITED =
      Set.of(
          "-1", "∞", "inf", "infinite", "unlimited", "any", "unbegrenzt", "illimité", "ilimitado");

  /** Numbers of fewer digits were typed, not computed. */
  private static final int DIGITS_OF_NOISE = 12;

  /** Enough for a 128th of an inch. */
  private static final int MEANT_PLACES = 7;

  /** What subtracting doubles of up to six whole digits can leave. */
  private static final BigDecimal NOISE = new BigDecimal("1e-10");

  private final Schema.Field field;
  private final DecimalMark mark;
  private final Consumer<String> remarks;
  private final Set<String> units = new LinkedHashSet<>();
  private final String bareUnit;
  private final String unit;
  private boolean toldOfNoise;
  private boolean toldOfBareNumbers;

  /** For a column whose heading states this unit, or an empty one. */
  CellValue(
      Schema.Field field,
      DecimalMark mark,
      String headingUnit,
      Stream<Object> cells,
      Consumer<String> remarks) {
    this.field = field;
    this.mark = mark;
    this.remarks = remarks;
    units.add(headingUnit);
    if (isNumeric(field)) {
      cells
          .filter(CellValue::mayHaveUnit)
          .forEach(cell -> Numeral.of(cell).ifPresent(numeral -> units.add(numeral.unit())));
    }
    units.remove("");
    String first = units.stream().findFirst().orElse("");
    units.removeIf(other -> !isConvertible(other, first));
    String finest = units.size() > 1 ? Units.finest(units) : first;
    bareUnit = headingUnit.isEmpty() ? finest : headingUnit;
    unit = Units.common(bareUnit, units);
  }

  private static boolean mayHaveUnit(Object cell) {
    return cell instanceof String text && !text.chars().allMatch(c -> c >= ',' && c <= '9');
  }

  private static boolean isConvertible(String one, String other) {
    return one.equals(other)
        || (!Units.base(one).isEmpty() && Units.base(one).equals(Units.base(other)));
  }

  /** The symbol of the unit of length that a cell spells. */
  static Optional<String> unitOfLength(Object cell) {
    String text = Cells.textOf(cell);
    return Units.symbol(text)
        .or(() ->
            Optional.of(Heading.of("length " + text))
                .filter(heading -> heading.word().equals("length"))
                .map(Heading::unit))
        .filter(Units::isLength);
  }

  /** Whether a cell says that a field has no value, as an empty one does. */
  static boolean leavesOpen(Schema.Field field, Object cell) {
    return "".equals(cell)
        || (field.key().equals(Conventions.STOCK)
            && UNLIMITED.contains(Cells.textOf(cell).toLowerCase(Locale.ROOT)));
  }

  static boolean isNumeric(Schema.Field field) {
    return List.of(Schema.Type.NUMBER, Schema.Type.NUMBERS, Schema.Type.WHOLE)
        .contains(field.type());
  }

  /**
   * The unit of the values, into which all that the heading and the cells name converts exactly.
   */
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
      case CHOICE ->
          field.key().equals(Conventions.UNIT)
              ? choice(unitOfLength(cell).orElse(Cells.textOf(cell)))
              : choice(cell);
      case JSON -> Json.value(Csv.unguarded(Cells.textOf(cell)));
    };
  }

  private BigDecimal number(Object cell) {
    Numeral numeral = Numeral.of(cell).orElseThrow(() -> new InputException(notANumber(cell)));
    BigDecimal value = withoutNoise(mark.value(numeral, cell, remarks));
    if (numeral.unit().isEmpty() && units.size() > 1 && !toldOfBareNumbers) {
      toldOfBareNumbers = true;
      remarks.accept(
          "numbers without a unit, such as %s, are taken to be in %s"
              .formatted(Cells.quoted(cell), Units.inWords(bareUnit)));
    }
    String own = numeral.unit().isEmpty() ? bareUnit : numeral.unit();
    if (own.equals(unit)) {
      return value;
    }
    if (!units.contains(own) && !own.equals(bareUnit)) {
      throw new InputException(
          Cells.quoted(cell)
              + " cannot be converted to "
              + Units.inWords(unit)
              + ", the unit of the rest");
    }
    return Units.scaled(value, Units.factor(own, unit).orElseThrow());
  }

  /**
   * A spreadsheet makes 600.000000000001 of 8192.2 − 7592.2, and ten of those would need a second
   * bar.
   */
  private BigDecimal withoutNoise(BigDecimal value) {
    if (value.precision() < DIGITS_OF_NOISE || value.scale() <= MEANT_PLACES) {
      return value;
    }
    BigDecimal meant =
        Units.scaled(value.setScale(MEANT_PLACES, RoundingMode.HALF_EVEN), BigDecimal.ONE);
    if (meant.compareTo(value) == 0 || meant.subtract(value).abs().compareTo(NOISE) > 0) {
      return value;
    }
    if (!toldOfNoise) {
      toldOfNoise = true;
      remarks.accept(
          "%s is read as %s, without the rounding error of a spreadsheet"
              .formatted(value.toPlainString(), meant.toPlainString()));
    }
    return meant;
  }

  private static String notANumber(Object cell) {
    if (cell.toString().startsWith("=")) {
      return new PendingFormula(cell.toString().substring(1)).problem();
    }
    return Cells.quoted(cell) + " is not a number";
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
