package org.packwright.bench;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report's tables and profile, to be input into a paper. */
final class Latex {
  /** The summary's columns that do not fit a page. */
  private static final Set<String> LEFT_OUT =
      Set.of(
          "Errors",
          "Geometric mean s",
          "Max s",
          "Above best %",
          "Bound below best %",
          "LP %",
          "Pricing %",
          "Root bound");

  private Latex() {}

  static String of(List<Table> tables, Profile profile) {
    StringBuilder text = new StringBuilder("% Needs \\usepackage{booktabs,pgfplots}\n");
    for (Table table : tables) {
      List<String> columns =
          table.headings().stream().filter(heading -> !LEFT_OUT.contains(heading)).toList();
      text.append("\\begin{tabular}{");
      columns.forEach(column -> text.append(table.textColumns().contains(column) ? 'l' : 'r'));
      text.append("}\n\\toprule\n")
          .append(line(table, columns, table.headings()))
          .append("\\midrule\n");
      table.rows().forEach(row -> text.append(line(table, columns, row)));
      text.append("\\bottomrule\n\\end{tabular}\n\n");
    }
    text.append(
            "\\begin{tikzpicture}\n\\begin{semilogxaxis}[log basis x=2, xmin=1, ymin=0, ymax=1.02, legend pos=south east,\n")
        .append("    xlabel={time as a multiple of the fastest}, ylabel={share solved}]\n");
    profile.curves.forEach((contender, points) -> {
      Profile.Point end =
          new Profile.Point(
              profile.largestFactor(), points.isEmpty() ? 0 : points.getLast().share());
      String corners =
          Stream.concat(points.stream(), Stream.of(end))
              .map(point ->
                  " ("
                      + Summary.figure(point.factor(), 3)
                      + ","
                      + Summary.figure(point.share(), 4)
                      + ")")
              .collect(Collectors.joining());
      text.append("\\addplot+[const plot, no marks, thick] coordinates {(1,0)")
          .append(corners)
          .append("};\n\\addlegendentry{")
          .append(escape(contender))
          .append("}\n");
    });
    return text.append("\\end{semilogxaxis}\n\\end{tikzpicture}\n").toString();
  }

  /**
   * The braces keep a name that starts with a bracket or a star from being read as part of the line
   * break before it.
   */
  private static String line(Table table, List<String> columns, List<String> row) {
    return columns.stream()
        .map(column -> escape(row.get(table.headings().indexOf(column))))
        .collect(Collectors.joining(" & ", "{}", " \\\\\n"));
  }

  static String escape(String text) {
    return text.codePoints()
        .mapToObj(c ->
            switch (c) {
              case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
              case '\\' -> "\\textbackslash{}";
              case '~' -> "\\textasciitilde{}";
              case '^' -> "\\textasciicircum{}";
              case '<' -> "\\textless{}";
              case '>' -> "\\textgreater{}";
              case '|' -> "\\textbar{}";
              default -> Character.isISOControl(c) ? " " : Character.toString(c);
            })
        .collect(Collectors.joining());
  }
}
