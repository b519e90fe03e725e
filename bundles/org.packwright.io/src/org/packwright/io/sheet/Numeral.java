package org.packwright.io.sheet;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.packwright.io.Limits;

/**
 * A number as a person typed it, read both with a decimal point and with a decimal comma.
 *
 * @param withPoint null if it is no number where the decimal mark is a point
 * @param withComma likewise; at least one reading exists
 * @param unit the unit's symbol, or empty
 */
public record Numeral(@Nullable BigDecimal withPoint, @Nullable BigDecimal withComma, String unit) {
  private static final int LONG_DIGITS = 18;
  private static final int GROUP = 3;
  private static final int FINEST_FRACTION = 128;
  private static final BigDecimal INCHES_A_FOOT = BigDecimal.valueOf(12);
  private static final Pattern WITH_UNIT =
      Pattern.compile("([$€£]?) ?(.*?[\\d.,]) ?(?:(m3|[a-zA-Z]+)\\.?|([$€£\"']|))");
  private static final Pattern FEET_AND_INCHES =
      Pattern.compile(
          "(?i)(\\d{1,9}) ?(?:'|ft\\.?|feet|foot)(?: ?(?:[-,+]|and))? ?(\\d.*?) ?(?:\"|ins?\\.?|inch|inches)?");
  private static final Pattern METRES_AND_CENTIMETRES =
      Pattern.compile("(\\d{1,9}) ?m ?(\\d\\d?(?:[.,]\\d\\d?)?) ?cm");
  private static final Pattern FRACTION =
      Pattern.compile("(?:(\\d{1,9})(?: ?- ?| | and ))?(\\d{1,3}) ?/ ?(\\d{1,3})");
  private static final Pattern FRACTION_SIGN = Pattern.compile("[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]++[/⁄][₀-₉]++");
  private static final Pattern POINT = notation('.', ',');
  private static final Pattern COMMA = notation(',', '.');

  private static Pattern notation(char mark, char other) {
    String grouped = "[1-9]\\d{0,2}([%s '’])\\d{3}(?:\\1\\d{3})*".formatted(other);
    return Pattern.compile(
        "[-+]?(?:%s|\\d*)(?:[%s]\\d*)?(?:[eE][-+]?\\d+)?".formatted(grouped, mark));
  }

  /** Whether a text begins as a number does; cheap, and generous. */
  static boolean looksLike(String text) {
    int start = 0;
    while (start < Math.min(3, text.length()) && "-+−.,$€£ [".indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    return start < text.length()
        && (Character.isDigit(text.charAt(start)) || "¼½¾⅛⅜⅝⅞".indexOf(text.charAt(start)) >= 0);
  }

  /** The number in a cell, if there is one. */
  public static Optional<Numeral> of(Object cell) {
    if (cell instanceof BigDecimal number) {
      return Optional.of(new Numeral(number, number, ""));
    }
    String text = cell.toString();
    if (text.length() > Limits.NUMBER_LENGTH) {
      return Optional.empty();
    }
    return plain(text).or(() -> parse(text, "")).or(() -> parseWithUnit(text));
  }

  /** Digits with at most one mark that cannot be a thousands mark: most cells, without a regex. */
  private static Optional<Numeral> plain(String text) {
    if (text.isEmpty() || text.length() > LONG_DIGITS) {
      return Optional.empty();
    }
    long digits = 0;
    int mark = -1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
      } else if ((c == '.' || c == ',') && mark < 0 && i > 0 && text.length() - i - 1 != GROUP) {
        mark = i;
      } else {
        return Optional.empty();
      }
    }
    if (mark < 0) {
      return of(BigDecimal.valueOf(digits));
    }
    BigDecimal value = BigDecimal.valueOf(digits, text.length() - mark - 1);
    return Optional.of(
        text.charAt(mark) == '.' ? new Numeral(value, null, "") : new Numeral(null, value, ""));
  }

  private static Optional<Numeral> parseWithUnit(String typed) {
    // Normalising would run 10² together into other digits.
    if (FRACTION_SIGN
            .matcher(typed)
            .replaceAll("")
            .chars()
            .anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)
        && !typed.endsWith("m³")) {
      return Optional.empty();
    }
    // An apostrophe in front, or ="...", makes a spreadsheet keep digits as text.
    String text = withPlainSigns(typed).replaceFirst("^'|^=\"(.*)\"$", "$1");
    return inOneUnit(text).or(() -> feetAndInches(text)).or(() -> metresAndCentimetres(text));
  }

  private static Optional<Numeral> metresAndCentimetres(String text) {
    return Optional.of(METRES_AND_CENTIMETRES.matcher(text))
        .filter(Matcher::matches)
        .map(parts ->
            new BigDecimal(parts.group(1))
                .movePointRight(2)
                .add(new BigDecimal(parts.group(2).replace(',', '.'))))
        .map(centimetres -> new Numeral(centimetres, centimetres, "cm"));
  }

  /** A text with the keyboard's signs in place of typographic ones. */
  private static String withPlainSigns(String typed) {
    String marked =
        FRACTION_SIGN
            .matcher(typed)
            .replaceAll(" $0")
            .replaceAll("[′’‘´`ʹʼ]", "'")
            .replaceAll("''|[″”“ʺ˝]", "\"");
    return Normalizer.normalize(marked, Normalizer.Form.NFKC)
        .replaceAll("[−‐-—]", "-")
        .replace('⁄', '/')
        .replaceAll("\\s+", " ")
        .strip();
  }

  private static Optional<Numeral> inOneUnit(String text) {
    Matcher parts = WITH_UNIT.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String unit = parts.group(1) + Objects.requireNonNullElse(parts.group(3), parts.group(4));
    return (unit.isEmpty() ? Optional.of("") : Units.symbol(unit))
        .flatMap(symbol -> decimalOrFraction(parts.group(2), symbol));
  }

  private static Optional<Numeral> feetAndInches(String text) {
    Matcher parts = FEET_AND_INCHES.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    BigDecimal feet = new BigDecimal(parts.group(1)).multiply(INCHES_A_FOOT);
    // After feet, 4.125 has decimals and no thousands.
    return decimalOrFraction(parts.group(2).replace(',', '.'), "")
        .map(Numeral::withPoint)
        .map(feet::add)
        .map(inches -> new Numeral(inches, inches, Units.FEET_AND_INCHES));
  }

  private static Optional<Numeral> decimalOrFraction(String text, String unit) {
    return parse(text, unit).or(() -> fraction(text, unit));
  }

  /** Its value where the decimal mark hardly matters, as when columns are compared. */
  public BigDecimal roughly() {
    return withPoint != null ? withPoint : Objects.requireNonNull(withComma);
  }

  private static Optional<Numeral> parse(String text, String unit) {
    BigDecimal withPoint = reading(text, POINT, '.');
    BigDecimal withComma = reading(text, COMMA, ',');
    return withPoint == null && withComma == null
        ? Optional.empty()
        : Optional.of(new Numeral(withPoint, withComma, unit));
  }

  private static @Nullable BigDecimal reading(String text, Pattern notation, char mark) {
    Matcher matcher = notation.matcher(text);
    if (!matcher.matches()) {
      return null;
    }
    String ungrouped = matcher.group(1) == null ? text : text.replace(matcher.group(1), "");
    return Limits.number(ungrouped.replace(mark, '.')).orElse(null);
  }

  /** Inches such as {@code 12 3/8}. */
  private static Optional<Numeral> fraction(String text, String unit) {
    Matcher parts = FRACTION.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    int above = Integer.parseInt(parts.group(2));
    int below = Integer.parseInt(parts.group(3));
    if (Integer.bitCount(below) != 1 || below > FINEST_FRACTION || above >= below) {
      return Optional.empty();
    }
    BigDecimal whole = parts.group(1) == null ? BigDecimal.ZERO : new BigDecimal(parts.group(1));
    BigDecimal value = whole.add(BigDecimal.valueOf(above).divide(BigDecimal.valueOf(below)));
    return Optional.of(new Numeral(value, value, unit));
  }
}
