package org.packwright.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.packwright.api.variant.Drawing;
import org.packwright.api.variant.Report;

/** Results as one self-contained page that prints well, from the template {@code plan.html}. */
final class HtmlReport {
  /** A column of no longer cells is not broken into lines. */
  private static final int SHORT_CELL = 22;

  /** Panels at least so much wider than high are bars, each of which stands under its row. */
  private static final double BAR_SHAPE = 2;

  private HtmlReport() {}

  static String of(List<Solved> results) {
    String title = results.size() == 1 ? results.getFirst().result().instance() : "Packing plans";
    return HtmlTemplate.fill(
        HtmlReport.class,
        "plan.html",
        Map.of("title", title, "sections", results.stream().map(HtmlReport::section).toList()));
  }

  private static Map<String, Object> section(Solved solved) {
    List<Map<String, Object>> tables = new ArrayList<>();
    solved
        .overview()
        .forEach(table ->
            tables.add(table(String.join(" ", table.summary()), List.of(), table, List.of())));
    Report report = solved.report();
    Drawing drawing = solved.drawing();
    // Variants that give an overview list a row for each panel, in the same order.
    boolean bars =
        !tables.isEmpty()
            && drawing.panels().size() == report.rows().size()
            && drawing.panels().stream()
                .anyMatch(panel -> panel.width() >= BAR_SHAPE * panel.height());
    if (solved.result().hasPacking()) {
      tables.add(
          table("The plan", report.summary(), report, bars ? Svg.panels(drawing) : List.of()));
    }
    return Map.of(
        "headline",
        solved.headline(),
        "findings",
        solved.findings(),
        "tables",
        tables,
        "pictures",
        bars || report.rows().isEmpty() ? List.of() : Svg.strips(drawing));
  }

  private static Map<String, Object> table(
      String caption, List<String> sentences, Report report, List<String> bars) {
    int columns = report.headings().size();
    boolean[] numeric = TextTable.numericColumns(columns, report.rows());
    List<String> styles =
        IntStream.range(0, columns)
            .mapToObj(column ->
                numeric[column]
                    ? "number"
                    : report.rows().stream().allMatch(row -> row.get(column).length() <= SHORT_CELL)
                        ? "short"
                        : "long")
            .toList();
    List<Map<String, Object>> rows =
        IntStream.range(0, report.rows().size())
            .mapToObj(k ->
                Map.<String, Object>of(
                    "cells",
                    cells(report.rows().get(k), styles),
                    "bar",
                    bars.isEmpty() ? List.of() : List.of(bars.get(k))))
            .toList();
    return Map.of(
        "caption",
        caption,
        "sentences",
        sentences,
        "hasRows",
        !rows.isEmpty(),
        "columns",
        columns,
        "headings",
        cells(report.headings(), styles),
        "rows",
        rows);
  }

  private static List<Map<String, String>> cells(List<String> texts, List<String> styles) {
    return IntStream.range(0, texts.size())
        .mapToObj(column -> Map.of("text", texts.get(column), "style", styles.get(column)))
        .toList();
  }
}
