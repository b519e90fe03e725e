package org.packwright.io.sheet;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.packwright.api.data.InputException;
import org.packwright.io.Limits;

/** Reads text whose cells are separated by tabs, semicolons, bars, commas or spaces. */
public final class Separated {
  /** In order of preference: the likelier a character is inside a cell, the later it comes. */
  private static final String SEPARATORS = "\t;|, ";

  private static final int HEAD_LINES = 60;
  private static final int HEAD_CHARACTERS = 1 << 17;
  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?\n");

  /** What programs that export a workbook leave of a line end in a cell. */
  private static final String ESCAPED_RETURN = "_x000D_";

  private Separated() {}

  /** The first lines, split in each way that is possible, the preferred one first. */
  public static List<Sheet> heads(String text) {
    String head =
        text.substring(0, Math.min(text.length(), HEAD_CHARACTERS))
            .lines()
            .limit(HEAD_LINES)
            .collect(Collectors.joining("\n"));
    Matcher hint = EXCEL_HINT.matcher(head);
    String candidates = hint.lookingAt() ? hint.group(1) : SEPARATORS;
    List<Sheet> heads = new ArrayList<>();
    for (char separator : candidates.toCharArray()) {
      // Tabs split a text without any into one column, in which commas are decimal marks.
      if (SEPARATORS.indexOf(separator) == 0
          || (SEPARATORS.indexOf(separator) > 0 && head.indexOf(separator) >= 0)) {
        heads.add(parse(head, separator, true));
      }
    }
    return heads;
  }

  /** All of a text. */
  public static Sheet read(String text, char separator) {
    checkWidth(text, separator);
    return parse(text, separator, false);
  }

  /** The parser would hold an over-long line's cells before they could be counted. */
  private static void checkWidth(String text, char separator) {
    int line = 1;
    int columns = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        line++;
        columns = 1;
      } else if (c == separator && ++columns > Limits.COLUMNS) {
        throw new InputException(
            line, "the row is wider than the limit of " + Limits.COLUMNS + " columns");
      }
    }
  }

  private static Sheet parse(String text, char separator, boolean lenient) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .setLenientEof(lenient)
            .get();
    Cells.Collector rows = new Cells.Collector();
    boolean hinted = EXCEL_HINT.matcher(text).lookingAt();
    int line = 1;
    try (CSVParser parser = format.parse(new StringReader(text.replace(ESCAPED_RETURN, "")))) {
      for (CSVRecord record : parser) {
        if (line > 1 || !hinted) {
          rows.add(line, cells(record, separator));
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(line, "a quote that opens in this row is never closed");
    }
    return new Sheet("", separator, false, rows.rows(), Map.of());
  }

  private static Object[] cells(CSVRecord record, char separator) {
    return separator == ' '
        ? record.stream().filter(cell -> !cell.isEmpty()).toArray()
        : Arrays.copyOf(record.values(), record.size(), Object[].class);
  }
}
