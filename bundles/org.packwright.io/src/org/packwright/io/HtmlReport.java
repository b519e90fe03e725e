package org.packwright.io;

import java.util.List;
import org.packwright.api.variant.Report;

/** Results as one self-contained page that prints well. */
final class HtmlReport {
  private static final String STYLE =
      """
      body { font: 15px/1.45 system-ui, sans-serif; color: #1a1a1a; background: #fff; max-width: 974px; margin: 2em auto; padding: 0 1em }
      h1 { font-size: 1.5em; margin-bottom: .3em; overflow-wrap: anywhere }
      ul { padding-left: 1.2em }
      table { border-collapse: collapse; width: 100%; margin: 1.2em 0 }
      th, td { text-align: left; vertical-align: top; padding: .3em .7em; border-bottom: 1px solid #ccc }
      th { border-bottom: 2px solid #1a1a1a }
      .number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap }
      svg { display: block; max-width: 100%; height: auto }
      tr, svg { break-inside: avoid }
      section + section { break-before: page; margin-top: 3em }
      @media print { body { margin: 0; font-size: 11pt } }
      """;

  private final StringBuilder page = new StringBuilder();

  private HtmlReport() {}

  static String of(List<Solved> results) {
    HtmlReport report = new HtmlReport();
    results.forEach(report::section);
    String title = results.size() == 1 ? results.getFirst().result().instance() : "Packing plans";
    return """
    <!DOCTYPE html>
    <html lang="en">
    <head>
    <meta charset="utf-8"/>
    <meta name="viewport" content="width=device-width, initial-scale=1"/>
    <title>%s</title>
    <style>
    %s</style>
    </head>
    <body>
    %s</body>
    </html>
    """
        .formatted(Markup.escape(title), STYLE, report.page);
  }

  private void section(Solved solved) {
    Report report = solved.report();
    page.append("<section>\n");
    element("h1", "", solved.headline());
    page.append("\n<ul>");
    solved.findings().forEach(finding -> element("li", "", finding));
    page.append("</ul>\n");
    report.summary().forEach(sentence -> element("p", "", sentence));
    if (!report.rows().isEmpty()) {
      table(report);
      Svg.strips(solved.drawing()).forEach(page::append);
    }
    page.append("</section>\n");
  }

  private void table(Report report) {
    boolean[] numeric = TextTable.numericColumns(report.headings().size(), report.rows());
    page.append("\n<table>\n<thead>");
    row("th", report.headings(), numeric);
    page.append("</thead>\n<tbody>\n");
    report.rows().forEach(cells -> row("td", cells, numeric));
    page.append("</tbody>\n</table>\n");
  }

  private void row(String tag, List<String> cells, boolean[] numeric) {
    page.append("<tr>");
    for (int column = 0; column < cells.size(); column++) {
      element(tag, numeric[column] ? " class=\"number\"" : "", cells.get(column));
    }
    page.append("</tr>\n");
  }

  private void element(String tag, String attributes, String text) {
    page.append('<').append(tag).append(attributes).append('>');
    page.append(Markup.escape(text)).append("</").append(tag).append('>');
  }
}
