package org.packwright.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes tables that a spreadsheet opens as they are, with no cell taken for a formula. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("'*+\\s*+[-=+@]|'*+[\t\r]");
  private static final Pattern NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private Csv() {}

  /** Rows as comma-separated text. */
  public static String of(List<List<String>> rows) {
    return of(rows, ',');
  }

  /** Rows as text with another separator. */
  public static String of(List<List<String>> rows, char separator) {
    StringBuilder text = new StringBuilder();
    CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
    try (CSVPrinter printer = new CSVPrinter(text, format)) {
      for (List<String> row : rows) {
        printer.printRecord(row.stream().map(Csv::guarded));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Without the mark Excel takes UTF-8 for the local code page.
    return text.chars().allMatch(c -> c < 0x80)
        ? text.toString()
        : BYTE_ORDER_MARK + text.toString();
  }

  private static String guarded(String cell) {
    return FORMULA.matcher(cell).lookingAt() && !NUMBER.matcher(cell).matches() ? "'" + cell : cell;
  }

  /** A cell without the apostrophe that kept it from being a formula. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
