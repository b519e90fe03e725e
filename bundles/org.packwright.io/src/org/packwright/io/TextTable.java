package org.packwright.io;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Lays out a table for a terminal, with numbers to the right. */
public final class TextTable {
  /** A longer cell overflows, and does not push all other rows apart. */
  private static final int WIDEST_COLUMN = 60;

  private static final Pattern NUMBER = Pattern.compile("(-?\\d[\\d.,/'\" ]*%?)?");

  private TextTable() {}

  /** The lines of a table: the headings, a rule and the rows. */
  public static List<String> lines(List<String> headings, List<List<String>> rows) {
    boolean[] numeric = numericColumns(headings.size(), rows);
    int[] widths = headings.stream().mapToInt(TextTable::width).toArray();
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], Math.min(WIDEST_COLUMN, width(row.get(column))));
      }
    }
    List<String> lines = new ArrayList<>();
    lines.add(line(headings, widths, numeric));
    lines.add(line(IntStream.of(widths).mapToObj("-"::repeat).toList(), widths, numeric));
    rows.forEach(row -> lines.add(line(row, widths, numeric)));
    return lines;
  }

  static boolean[] numericColumns(int count, List<List<String>> rows) {
    boolean[] numeric = new boolean[count];
    for (int column = 0; column < count; column++) {
      int at = column;
      numeric[column] = rows.stream().allMatch(row -> NUMBER.matcher(row.get(at)).matches());
    }
    return numeric;
  }

  private static String line(List<String> cells, int[] widths, boolean[] numeric) {
    StringJoiner line = new StringJoiner("  ");
    for (int column = 0; column < widths.length; column++) {
      String cell = Text.printable(cells.get(column));
      String padding = " ".repeat(Math.max(0, widths[column] - width(cell)));
      line.add(numeric[column] ? padding + cell : cell + padding);
    }
    return line.toString().stripTrailing();
  }

  private static int width(String cell) {
    return cell.codePoints()
        .map(c ->
            Character.getType(c) == Character.NON_SPACING_MARK
                ? 0
                : Character.isIdeographic(c) ? 2 : 1)
        .sum();
  }
}
