package org.packwright.io.sheet;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.InputException;
import org.packwright.io.ReadOption;

/**
 * Decides what the marks in a table's numbers mean. Most numbers tell by themselves; {@code 1,250}
 * does not, and goes by the others.
 */
public final class DecimalMark {
  private final @Nullable Character stated;
  private final char separator;

  private boolean sawPoint;
  private boolean sawComma;
  private boolean assumed;

  /** For a table with this separator. */
  public DecimalMark(Map<String, String> options, char separator) {
    this.separator = separator;

    this.stated =
        switch (options.get(ReadOption.DECIMAL)) {
          case null -> null;
          case "point", "." -> '.';
          case "comma", "," -> ',';
          case String other ->
              throw new InputException("--decimal takes point or comma, not \"" + other + "\"");
        };
  }

  /** Learns from a cell of a column of numbers, before any is read. */
  public void observe(Object cell, boolean whole) {
    if (cell instanceof String text && (text.indexOf('.') >= 0 || text.indexOf(',') >= 0)) {
      Numeral.of(text)
          .ifPresent(numeral -> {
            boolean point = fits(numeral.withPoint(), whole);
            boolean comma = fits(numeral.withComma(), whole);
            // A count of 1.250 among decimal points is a slip, not a thousands mark.
            sawPoint |= point && !comma;
            sawComma |= comma && !point && (separator != ',' || numeral.withPoint() == null);
          });
    }
  }

  private static boolean fits(@Nullable BigDecimal reading, boolean whole) {
    return reading != null && (!whole || reading.stripTrailingZeros().scale() <= 0);
  }

  /**
   * The value of a number, which was typed as {@code text}.
   *
   * @throws InputException without a line, if it is ambiguous or contradicts the stated mark
   */
  public BigDecimal value(Numeral numeral, Object text, Consumer<String> notes) {
    BigDecimal point = numeral.withPoint();
    BigDecimal comma = numeral.withComma();
    if (stated != null) {
      BigDecimal value = stated == '.' ? point : comma;
      if (value == null) {
        throw new InputException(
            Cells.quoted(text)
                + " is no number with a decimal "
                + (stated == '.' ? "point" : "comma"));
      }
      return value;
    }
    if (point == null || comma == null || point.equals(comma)) {
      return point == null ? Objects.requireNonNull(comma) : point;
    }
    if (sawPoint != sawComma) {
      return sawPoint ? point : comma;
    }
    if (sawPoint || separator == ';' || text.toString().indexOf(',') >= 0) {
      throw new InputException(
          "%s is ambiguous: %s with --decimal point, %s with --decimal comma"
              .formatted(Cells.quoted(text), plain(point), plain(comma)));
    }
    if (separator != ',' && !assumed) {
      assumed = true;
      notes.accept(
          "%s is read as %s; for %s give --decimal comma"
              .formatted(Cells.quoted(text), plain(point), plain(comma)));
    }
    return point;
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
