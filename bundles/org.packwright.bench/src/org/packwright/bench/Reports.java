package org.packwright.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.io.AtomicFile;
import org.packwright.io.Csv;
import org.packwright.io.HtmlTemplate;

/** Writes a campaign's report as HTML, CSV and LaTeX. */
final class Reports {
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
    String machines =
        evaluation.outcomes.stream()
            .map(Reports::machine)
            .distinct()
            .collect(Collectors.joining("; "));
    List<Map<String, Object>> sections = new ArrayList<>();
    tables.forEach(table -> sections.add(section(table, false)));
    sections.add(section(runs, true));
    String discredited = String.join(", ", evaluation.discredited);
    Map<String, Object> page = new HashMap<>();
    page.put("name", evaluation.plan.name());
    page.put("done", evaluation.outcomes.size());
    page.put("planned", evaluation.plan.trials().size());
    page.put("machines", machines);
    page.put("faults", evaluation.faults());
    page.put("tables", sections);
    page.put("profile", evaluation.profile.svg());
    page.put("discredited", discredited.isEmpty() ? List.of() : List.of(discredited));
    return HtmlTemplate.fill(Reports.class, "report.html", page);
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

  private static Map<String, Object> section(Table table, boolean isRuns) {
    Map<String, Object> section = new HashMap<>();
    section.put("isRuns", isRuns);
    section.put("title", table.title());
    section.put("headings", cells(table.headings(), table));
    section.put(
        "rows", table.rows().stream().map(row -> Map.of("cells", cells(row, table))).toList());
    section.put("method", table.method());
    return section;
  }

  private static List<Map<String, Object>> cells(List<String> row, Table table) {
    return IntStream.range(0, row.size())
        .mapToObj(k ->
            Map.<String, Object>of(
                "text",
                row.get(k),
                "isText",
                table.textColumns().contains(table.headings().get(k))))
        .toList();
  }
}
