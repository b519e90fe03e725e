package org.packwright.io.sheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.data.InputException;
import org.packwright.io.Limits;

/**
 * A row that is not blank.
 *
 * @param line its line in a text, or its row in a sheet
 * @param values trimmed texts, and as {@code BigDecimal} what a workbook stores as a number, or a
 *     {@link PendingFormula}; the last is not empty
 * @param afterGap whether a blank row comes before it
 */
public record Cells(int line, List<Object> values, boolean afterGap) {
  private static final int MOST_QUOTED = 60;

  /** The value in a column; empty beyond the row's end. */
  public Object get(int column) {
    return column < values.size() ? values.get(column) : "";
  }

  /** The value in a column as text. */
  public String text(int column) {
    return textOf(get(column));
  }

  /** Whether a column holds nothing. */
  public boolean isEmpty(int column) {
    return "".equals(get(column));
  }

  /** The columns that hold something. */
  public int[] filled() {
    return IntStream.range(0, values.size()).filter(column -> !isEmpty(column)).toArray();
  }

  /** Whether a column's value begins as a number does. */
  public boolean isNumeric(int column) {
    return !(get(column) instanceof String text) || Numeral.looksLike(text);
  }

  /** Whether any value begins as a number does. */
  public boolean hasNumber() {
    for (int column = values.size() - 1; column >= 0; column--) {
      if (isNumeric(column)) {
        return true;
      }
    }
    return false;
  }

  /** The number in a column, for comparisons in which the decimal mark hardly matters. */
  public Optional<BigDecimal> roughly(int column) {
    return Numeral.of(get(column)).map(Numeral::roughly);
  }

  /** This row with another value in a column. */
  public Cells with(int column, Object value) {
    List<Object> changed = new ArrayList<>(values);
    changed.addAll(Collections.nCopies(Math.max(0, column + 1 - changed.size()), ""));
    changed.set(column, value);
    while (!changed.isEmpty() && "".equals(changed.getLast())) {
      changed.removeLast();
    }
    return new Cells(line, changed, afterGap);
  }

  /** An error at this row, for the caller to throw. */
  public InputException fault(String problem) {
    return new InputException(line, problem);
  }

  /** A cell's value as text. */
  public static String textOf(Object value) {
    return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
  }

  /** A cell's value in quotes for a message, cut short if it is long. */
  public static String quoted(Object value) {
    String text = textOf(value);
    return "\""
        + (text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "…" : text)
        + "\"";
  }

  /** Gathers the rows of a sheet, within the {@link Limits}. */
  static final class Collector {
    private final List<Cells> rows = new ArrayList<>();
    private boolean gap;
    private long cellCount;

    void add(int line, Object[] raw) {
      cellCount += raw.length;
      if (cellCount > Limits.CELLS) {
        throw new InputException(
            line, "the table is larger than the limit of " + Limits.CELLS + " cells");
      }
      int width = 0;
      for (int column = 0; column < raw.length; column++) {
        raw[column] = raw[column] instanceof String text ? trimmed(text) : raw[column];
        width = "".equals(raw[column]) ? width : column + 1;
      }
      if (width > 0) {
        if (rows.size() == Limits.ROWS) {
          throw new InputException(
              line, "the table is longer than the limit of " + Limits.ROWS + " rows");
        }
        rows.add(new Cells(line, List.of(Arrays.copyOf(raw, width)), gap));
      }
      gap = width == 0;
    }

    void addGap() {
      gap = true;
    }

    List<Cells> rows() {
      return rows;
    }
  }

  /** A text without the blanks around it, the invisible and non-breaking ones included. */
  public static String trimmed(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
  }
}
