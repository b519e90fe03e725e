package org.packwright.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.data.InputException;
import org.packwright.api.run.Result;
import org.packwright.api.variant.Report;

/** The kinds of file that results are saved as, told by the file name's ending. */
public enum ResultFile {
  /** The JSON form; of several results, one a line. */
  JSON,
  /** The plan's table. */
  CSV,
  /** The drawing. */
  SVG,
  /** A printable page with plan and drawing, which needs no other file. */
  HTML;

  /**
   * The kind that a file's name asks for.
   *
   * @throws InputException if it asks for none
   */
  public static ResultFile of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "json", "jsonl" -> JSON;
      case "csv" -> CSV;
      case "svg" -> SVG;
      case "html", "htm" -> HTML;
      default ->
          throw new InputException("a result file's name must end in .json, .csv, .svg or .html")
              .in(file.toString());
    };
  }

  /**
   * Saves results atomically, in the kind that the file's name asks for.
   *
   * @throws InputException if it cannot be written
   */
  public static void write(Path file, List<Solved> results) {
    boolean lines = file.toString().toLowerCase(Locale.ROOT).endsWith(".jsonl");
    AtomicFile.write(file, lines ? jsonLines(results) : of(file).render(results));
  }

  /** The content of such a file. */
  public String render(List<Solved> results) {
    return switch (this) {
      case JSON ->
          results.size() == 1
              ? Json.pretty(results.getFirst().result().toFields())
              : jsonLines(results);
      case CSV -> csv(results);
      case SVG -> Svg.of(results);
      case HTML -> HtmlReport.of(results);
    };
  }

  private static String jsonLines(List<Solved> results) {
    return results.stream()
        .map(solved -> Json.line(solved.result().toFields()) + "\n")
        .collect(Collectors.joining());
  }

  private static String csv(List<Solved> results) {
    List<Report> reports = results.stream().map(Solved::report).toList();
    if (reports.size() == 1 && results.getFirst().result().hasPacking()) {
      Report report = reports.getFirst();
      return Csv.of(Stream.concat(Stream.of(report.headings()), report.rows().stream()).toList());
    }
    List<String> headings =
        reports.stream().flatMap(report -> report.headings().stream()).distinct().toList();
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("Instance", "Status"), headings.stream()).toList());
    for (int i = 0; i < results.size(); i++) {
      Result result = results.get(i).result();
      Report report = reports.get(i);
      for (List<String> cells :
          report.rows().isEmpty() ? List.of(List.<String>of()) : report.rows()) {
        List<String> row = new ArrayList<>(List.of(result.instance(), result.status().id()));
        for (String heading : headings) {
          int column = report.headings().indexOf(heading);
          row.add(column >= 0 && column < cells.size() ? cells.get(column) : "");
        }
        rows.add(row);
      }
    }
    return Csv.of(rows);
  }
}
