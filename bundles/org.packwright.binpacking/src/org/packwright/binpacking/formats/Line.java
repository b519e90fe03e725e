package org.packwright.binpacking.formats;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;

/**
 * A line of a text layout that is not blank.
 *
 * @param number counted from 1
 * @param cells its words and numbers; a decimal comma has become a point, unless it is ambiguous
 */
record Line(int number, List<String> cells) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,3})?");
  private static final int MOST_QUOTED = 40;

  static boolean isNumber(String cell) {
    boolean digits = !cell.isEmpty() && cell.length() < 19;
    for (int k = 0; digits && k < cell.length(); k++) {
      digits = cell.charAt(k) >= '0' && cell.charAt(k) <= '9';
    }
    return digits || NUMBER.matcher(cell).matches();
  }

  int width() {
    return cells.size();
  }

  /** Whether it holds just numbers, however they are to be read. */
  boolean numeric() {
    return cells.stream().allMatch(cell -> isNumber(cell.replace(',', '.')));
  }

  boolean startsWith(String keyword) {
    return cells.getFirst().equalsIgnoreCase(keyword);
  }

  /** This line, which must have one cell for each name. */
  Line holding(int least, int most, String what) {
    if (width() < least || width() > most) {
      throw fault("expected " + what + ", but found " + quoted(String.join(" ", cells)));
    }
    return this;
  }

  /** A number that is not negative. */
  BigDecimal amount(int cell, String what) {
    BigDecimal amount = signed(cell, what);
    if (amount.signum() < 0) {
      throw fault(what + " must not be negative, but is " + cells.get(cell));
    }
    return amount;
  }

  List<BigDecimal> amounts(int from, int count, String what) {
    return IntStream.range(from, from + count).mapToObj(cell -> amount(cell, what)).toList();
  }

  BigDecimal signed(int cell, String what) {
    String text = cells.get(cell);
    if (isNumber(text)) {
      return new BigDecimal(text);
    }
    if (isNumber(text.replace(',', '.'))) {
      throw fault(
          "%s %s is ambiguous; write decimals with a point, no thousands separators, and spaces between numbers"
              .formatted(what, quoted(text)));
    }
    throw fault(what + " must be a number, not " + quoted(text));
  }

  /** A whole number that is not negative. */
  long count(int cell, String what) {
    try {
      return amount(cell, what).longValueExact();
    } catch (ArithmeticException e) {
      throw fault(
          what + " must be a whole number of at most 18 digits, not " + quoted(cells.get(cell)));
    }
  }

  /** An object of the JSON form that remembers this line. */
  Fields fields(Object... keysAndValues) {
    Map<String, Object> entries = new LinkedHashMap<>();
    for (int k = 0; k < keysAndValues.length; k += 2) {
      entries.put((String) keysAndValues[k], keysAndValues[k + 1]);
    }
    return Fields.from(entries, number);
  }

  InputException fault(String problem) {
    return new InputException(number, problem);
  }

  private static String quoted(String text) {
    return "\""
        + (text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "…" : text)
        + "\"";
  }
}
