package org.packwright.bench;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.api.run.Result;
import org.packwright.io.AtomicFile;
import org.packwright.io.Csv;
import org.packwright.io.Markup;

/** Writes a campaign's report as HTML, CSV and LaTeX. */
final class Reports {
  private static final List<String> RUN_HEADINGS =
      List.of(
          "Set",
          "Instance",
          "Pipeline",
          "Seed",
          "Status",
          "Objective",
          "Bound",
          "Seconds",
          "Nodes",
          "Remark");
  private static final String STYLE =
      "body{font:14px sans-serif;margin:2em;color:#1a1a1a;background:#fff}table{border-collapse:collapse;display:block;overflow-x:auto}"
          + "th,td{padding:3px 6px;border-bottom:1px solid #ddd;text-align:right}td{white-space:nowrap}th{vertical-align:bottom}.text{text-align:left}p{max-width:60em}";
  private static final String METHOD =
      "A run that proved nothing counts with its time limit. The shifted mean is geometric, with a shift of 1 s. Gaps are means, taken in the first stage that differs; "
          + "the best is the best packing known or found by any run.";

  private Reports() {}

  static void write(Path folder, Plan plan, List<Outcome> outcomes) {
    List<List<String>> summary = new Summary(outcomes).rows();
    List<List<String>> runs = outcomes.stream().map(Reports::row).toList();
    Profile profile = new Profile(outcomes);
    List<List<String>> corners = new ArrayList<>();
    profile.curves.forEach((contender, points) ->
        points.forEach(point ->
            corners.add(
                List.of(
                    contender,
                    Summary.figure(point.factor(), 4),
                    Summary.figure(point.share(), 4)))));
    AtomicFile.write(folder.resolve("summary.csv"), csv(Summary.HEADINGS, summary));
    AtomicFile.write(folder.resolve("runs.csv"), csv(RUN_HEADINGS, runs));
    AtomicFile.write(
        folder.resolve("profile.csv"), csv(List.of("Pipeline", "Factor", "Share"), corners));
    AtomicFile.write(folder.resolve("report.tex"), Latex.of(summary, profile));
    String machines =
        outcomes.stream().map(Reports::machine).distinct().collect(Collectors.joining("; "));
    AtomicFile.write(
        folder.resolve("report.html"),
        "<!DOCTYPE html>\n<html lang=\"en\"><meta charset=\"utf-8\"><title>"
            + Markup.escape(plan.name())
            + "</title><style>"
            + STYLE
            + "</style>\n<h1>"
            + Markup.escape(plan.name())
            + "</h1>\n<p>"
            + outcomes.size()
            + " of "
            + plan.trials().size()
            + " runs. "
            + Markup.escape(machines)
            + "</p>\n"
            + table(Summary.HEADINGS, summary, Set.of(0, 1))
            + "<p>"
            + METHOD
            + "</p>\n<h2>Performance profile</h2>\n"
            + profile.svg()
            + "\n<h2>Runs</h2>\n"
            + table(RUN_HEADINGS, runs, Set.of(0, 1, 2, 4, 9))
            + "</html>\n");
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

  private static List<String> row(Outcome outcome) {
    Trial trial = outcome.trial();
    Result result = outcome.result();
    return List.of(
        trial.set(),
        trial.instance(),
        trial.contender(),
        String.valueOf(trial.seed()),
        result.status().id(),
        stages(result.objective()),
        stages(result.bound()),
        Summary.figure(result.seconds(), 3),
        String.valueOf(result.nodes()),
        outcome.contradiction().map(fault -> "WRONG: " + fault).orElse(result.message()));
  }

  private static String stages(List<BigDecimal> values) {
    return values.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(" "));
  }

  private static String csv(List<String> headings, List<List<String>> rows) {
    return Csv.of(Stream.concat(Stream.of(headings), rows.stream()).toList());
  }

  private static String table(
      List<String> headings, List<List<String>> rows, Set<Integer> textColumns) {
    return rows.stream()
        .map(row -> cells("td", row, textColumns))
        .collect(
            Collectors.joining("", "<table>\n" + cells("th", headings, textColumns), "</table>\n"));
  }

  private static String cells(String tag, List<String> row, Set<Integer> textColumns) {
    return IntStream.range(0, row.size())
        .mapToObj(k ->
            "<"
                + tag
                + (textColumns.contains(k) ? " class=\"text\">" : ">")
                + Markup.escape(row.get(k))
                + "</"
                + tag
                + ">")
        .collect(Collectors.joining("", "<tr>", "</tr>\n"));
  }
}
