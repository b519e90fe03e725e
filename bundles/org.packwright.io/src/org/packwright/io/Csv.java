package org.packwright.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes tables that a spreadsheet opens as they are, with no cell taken for a formula. */
public final class Csv {
  /**
   * Where a formula could start: at the beginning of a cell, or after what a spreadsheet that
   * expects another separator, and so passes over the quotes, takes for the end of one.
   */
  private static final String CELL_START = "(?:^|(?<=[,;\t\r\n]))";

  private static final String FORMULA = "(?='*+[\\s\"]*+[-=+@])";
  private static final Pattern UNGUARDED =
      Pattern.compile(CELL_START + FORMULA + "|^(?='*+[\t\r])");
  private static final Pattern GUARDED =
      Pattern.compile(CELL_START + "'" + FORMULA + "|^'(?='*+[\t\r])");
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

  /** A cell with an apostrophe wherever a formula could start. */
  public static String guarded(String cell) {
    return NUMBER.matcher(cell).matches() ? cell : UNGUARDED.matcher(cell).replaceAll("'");
  }

  /** A cell without the apostrophes that kept it from being a formula. */
  public static String unguarded(String cell) {
    return cell.indexOf('\'') < 0 ? cell : GUARDED.matcher(cell).replaceAll("");
  }
}
