package org.packwright.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.packwright.api.data.InputException;
import org.packwright.io.InputFile;

/** Reads a table of figures with a row for each instance, as a spreadsheet saves it. */
final class FigureFile {
  /** A row, whose cells are found by their headings in lower case. */
  record Row(List<String> headings, List<String> cells, char separator, int line) {
    String text(String heading) {
      int column = headings.indexOf(heading);
      return column < 0 || column >= cells.size() ? "" : cells.get(column);
    }

    /** The numbers in a cell, which spaces separate. */
    List<BigDecimal> numbers(String heading) {
      String cell = text(heading);
      try {
        return Stream.of((separator == ',' ? cell : cell.replace(',', '.')).split("\\s+"))
            .filter(word -> !word.isEmpty())
            .map(BigDecimal::new)
            .toList();
      } catch (NumberFormatException e) {
        throw new InputException(line, "\"" + cell + "\" under " + heading + " is not a number");
      }
    }
  }

  private FigureFile() {}

  /** The rows below the first one that has all the required headings. */
  static <T> List<T> read(Path file, List<String> required, Function<Row, T> reader) {
    try {
      String text = InputFile.text(file);
      for (char separator : ",;\t".toCharArray()) {
        List<Row> rows = rows(text, separator, required);
        if (!rows.isEmpty()) {
          return rows.stream().skip(1).map(reader).toList();
        }
      }
      throw new InputException(
          "it must be a table with the columns " + String.join(", ", required));
    } catch (InputException e) {
      throw e.in(file.toString());
    }
  }

  /** The heading row and those below it; none if this is not the file's separator. */
  private static List<Row> rows(String text, char separator, List<String> required) {
    List<Row> rows = new ArrayList<>();
    CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(separator).get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> cells =
            record.stream().map(cell -> cell.replace('\u00a0', ' ').strip()).toList();
        List<String> headings =
            rows.isEmpty()
                ? cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList()
                : rows.getFirst().headings;
        if (headings.containsAll(required) && !cells.stream().allMatch(String::isEmpty)) {
          rows.add(new Row(headings, cells, separator, (int) parser.getCurrentLineNumber()));
        }
      }
      return rows;
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }
}
