package org.packwright.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.io.AtomicFile;
import org.packwright.io.Csv;
import org.packwright.io.Markup;

/** Writes a campaign's report as HTML, CSV and LaTeX. */
final class Reports {
  private static final String STYLE =
      "body{font:14px sans-serif;margin:2em;color:#1a1a1a;background:#fff}table{border-collapse:collapse;display:block;overflow-x:auto}"
          + "th,td{padding:3px 6px;border-bottom:1px solid #ddd;text-align:right}td{white-space:nowrap}th{vertical-align:bottom}.text{text-align:left}p{max-width:60em}.fault{color:#b00020}";

  private Reports() {}

  static void write(Path folder, Evaluation evaluation) {
    List<Table> tables = evaluation.tables();
    Table runs = evaluation.runs();
    for (Table table : Stream.concat(tables.stream(), Stream.of(runs)).toList()) {
      AtomicFile.write(folder.resolve(table.file()), csv(table.headings(), table.rows()));
    }
    List<List<String>> corners = new ArrayList<>();
    evaluation.profile.curves.forEach((contender, points) ->
        points.forEach(point ->
            corners.add(
                List.of(
                    contender,
                    Summary.figure(point.factor(), 4),
                    Summary.figure(point.share(), 4)))));
    AtomicFile.write(
        folder.resolve("profile.csv"), csv(List.of("Pipeline", "Factor", "Share"), corners));
    List<Table> filled = tables.stream().filter(table -> !table.rows().isEmpty()).toList();
    AtomicFile.write(folder.resolve("report.tex"), Latex.of(filled, evaluation.profile));
    AtomicFile.write(folder.resolve("report.html"), html(evaluation, filled, runs));
  }

  private static String html(Evaluation evaluation, List<Table> tables, Table runs) {
    String name = Markup.escape(evaluation.plan.name());
    String machines =
        evaluation.outcomes.stream()
            .map(Reports::machine)
            .distinct()
            .collect(Collectors.joining("; "));
    StringBuilder page =
        new StringBuilder(
            "<!DOCTYPE html>\n<html lang=\"en\"><meta charset=\"utf-8\"><title>%s</title><style>%s</style>\n<h1>%s</h1>\n<p>%s of %s runs. %s</p>\n"
                .formatted(
                    name,
                    STYLE,
                    name,
                    evaluation.outcomes.size(),
                    evaluation.plan.trials().size(),
                    Markup.escape(machines)));
    evaluation.faults().forEach(fault -> page.append(warning("WRONG: " + fault)));
    tables.forEach(table -> page.append(section(table)));
    page.append("<h2>Performance profile</h2>\n").append(evaluation.profile.svg()).append('\n');
    if (!evaluation.discredited.isEmpty()) {
      page.append(
          warning(
              "Left out of the profile and the differences for a contradiction: "
                  + String.join(", ", evaluation.discredited)));
    }
    return page.append(section(runs)).append("</html>\n").toString();
  }

  private static String warning(String text) {
    return "<p class=\"fault\">" + Markup.escape(text) + "</p>\n";
  }

  private static String machine(Outcome outcome) {
    Fields setting = outcome.setting();
    return "Packwright "
        + setting.text("packwright")
        + " on "
        + setting.text("java")
        + ", "
        + setting.text("system")
        + ", "
        + setting.text("processor")
        + ", "
        + setting.text("cores")
        + " cores";
  }

  private static String csv(List<String> headings, List<List<String>> rows) {
    return Csv.of(Stream.concat(Stream.of(headings), rows.stream()).toList());
  }

  private static String section(Table table) {
    return table.rows().stream()
        .map(row -> cells("td", row, table))
        .collect(
            Collectors.joining(
                "",
                "<h2>" + table.title() + "</h2>\n<table>\n" + cells("th", table.headings(), table),
                "</table>\n<p>" + Markup.escape(table.method()) + "</p>\n"));
  }

  private static String cells(String tag, List<String> row, Table table) {
    return IntStream.range(0, row.size())
        .mapToObj(k ->
            "<"
                + tag
                + (table.textColumns().contains(table.headings().get(k)) ? " class=\"text\">" : ">")
                + Markup.escape(row.get(k))
                + "</"
                + tag
                + ">")
        .collect(Collectors.joining("", "<tr>", "</tr>\n"));
  }
}
