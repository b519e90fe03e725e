package org.packwright.binpacking.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits a text into lines of cells, whichever separators and decimal mark it was saved with. */
final class LineSplitter {
  /** What the commas of a file mean. */
  private enum Comma {
    SEPARATOR,
    DECIMAL,
    UNKNOWN
  }

  private static final String BLANKS = " \t;\"\f\u00a0\u001a";
  private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d+,\\d+");
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+");

  private LineSplitter() {}

  /** The lines that hold anything, except comments. */
  static List<Line> split(String text) {
    List<Line> lines = cut(text, BLANKS);
    if (text.indexOf(',') < 0) {
      return lines;
    }
    return switch (meaning(lines)) {
      case SEPARATOR -> cut(text, BLANKS + ",");
      case DECIMAL -> cut(text.replace(',', '.'), BLANKS);
      case UNKNOWN -> lines;
    };
  }

  private static List<Line> cut(String text, String separators) {
    List<Line> lines = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    int number = 1;
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : '\n';
      if (c == '\n' || separators.indexOf(c) >= 0) {
        if (at > start) {
          cells.add(text.substring(start, at));
        }
        start = at + 1;
      }
      if (c == '\n') {
        if (!cells.isEmpty() && !cells.getFirst().startsWith("#")) {
          lines.add(new Line(number, List.copyOf(cells)));
        }
        cells.clear();
        number++;
      }
    }
    return lines;
  }

  private static Comma meaning(List<Line> lines) {
    boolean decimal = false;
    boolean thousands = false;
    // "45,3" alone on every row below two plain ones may as well be a size and a count.
    boolean pairs = true;
    int row = 0;
    for (Line line : lines) {
      if (line.cells().stream().anyMatch(cell -> cell.chars().anyMatch(Character::isLetter))) {
        continue;
      }
      boolean commas = false;
      for (String cell : line.cells()) {
        if (THOUSANDS.matcher(cell).matches()) {
          thousands = true;
        } else if (DECIMAL.matcher(cell).matches()) {
          decimal = true;
        } else if (cell.contains(",")) {
          return Comma.SEPARATOR;
        }
        commas |= cell.contains(",");
        pairs &= !cell.startsWith("0,") && !cell.contains(",0");
      }
      pairs &= line.width() == 1 && commas == (row++ >= 2);
    }
    if (decimal) {
      return pairs ? Comma.UNKNOWN : Comma.DECIMAL;
    }
    return thousands ? Comma.UNKNOWN : Comma.SEPARATOR;
  }
}
