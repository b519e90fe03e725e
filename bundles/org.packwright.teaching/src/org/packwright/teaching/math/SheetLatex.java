package org.packwright.teaching.math;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A sheet as LaTeX, to be input into slides or a paper. */
public final class SheetLatex {
  private static final Pattern SUBSCRIPT = Pattern.compile("([a-zλ])([₀-₉]+)");
  private static final Map<Character, String> SYMBOLS =
      Map.ofEntries(
          Map.entry('λ', "\\lambda "),
          Map.entry('−', "-"),
          Map.entry('·', "\\cdot "),
          Map.entry('×', "\\times "),
          Map.entry('≤', "\\le "),
          Map.entry('≥', "\\ge "),
          Map.entry('⌈', "\\lceil "),
          Map.entry('⌉', "\\rceil "),
          Map.entry('⌊', "\\lfloor "),
          Map.entry('⌋', "\\rfloor "),
          Map.entry('…', "\\dots "),
          Map.entry('∞', "\\infty "),
          Map.entry('<', "<"),
          Map.entry('>', ">"),
          Map.entry('|', "|"),
          Map.entry('\\', "\\backslash "),
          Map.entry('~', "\\sim "));

  private SheetLatex() {}

  public static String of(MathSheet sheet) {
    StringBuilder out = new StringBuilder("% Needs \\usepackage{colortbl,pgfplots}\n");
    for (MathSheet.Ink ink :
        List.of(
            MathSheet.Ink.ENTERING, MathSheet.Ink.LEAVING, MathSheet.Ink.LP, MathSheet.Ink.BOUND)) {
      out.append(
          String.format(
              Locale.ROOT, "\\definecolor{%s}{HTML}{%06X}\n", colour(ink), ink.onPaper()));
    }
    out.append("\\noindent\\textbf{").append(text(sheet.title())).append("}\n");
    for (MathSheet.Block block : sheet.blocks()) {
      out.append("\n\\smallskip\\noindent\n")
          .append(
              switch (block) {
                case MathSheet.Paragraph paragraph -> text(paragraph.text());
                case MathSheet.Formula formula ->
                    "\\makebox[9em][l]{"
                        + text(formula.label())
                        + "}$"
                        + math(formula.text())
                        + "$";
                case MathSheet.Matrix matrix -> table(matrix);
                case MathSheet.Plot plot -> picture(plot);
              })
          .append('\n');
    }
    return out.toString();
  }

  private static String table(MathSheet.Matrix matrix) {
    StringBuilder out = new StringBuilder("\\begin{tabular}{l");
    for (int column = 1; column < matrix.rows().getFirst().size(); column++) {
      MathSheet.Ink fill = matrix.columnFills().get(column);
      out.append(fill == null ? "c" : ">{\\columncolor{" + colour(fill) + "}}c");
    }
    out.append("}\n");
    for (int row = 0; row < matrix.rows().size(); row++) {
      // The braces keep a name that starts with a bracket out of the line break before it.
      out.append(matrix.ruledRows().contains(row) ? "\\hline\n" : "")
          .append(
              matrix.rows().get(row).stream()
                  .map(SheetLatex::text)
                  .collect(Collectors.joining(" & ", "{}", " \\\\\n")));
    }
    return out.append("\\end{tabular}").toString();
  }

  private static String picture(MathSheet.Plot plot) {
    StringBuilder out =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "\\begin{tikzpicture}\n\\begin{axis}[xlabel={pricing round}, xmin=%d, ymin=%.8f, ymax=%.8f, restrict y to domain*=%.8f:%.8f, /pgf/number format/precision=5]\n",
                plot.roundsOutOfSight(),
                plot.low(),
                plot.high(),
                11 * plot.low() - 10 * plot.high(),
                11 * plot.high() - 10 * plot.low()));
    for (MathSheet.Series series : plot.series()) {
      String points =
          IntStream.range(0, series.values().length)
              .filter(k -> Double.isFinite(series.values()[k]))
              .mapToObj(k -> String.format(Locale.ROOT, "(%d,%.8f)", k + 1, series.values()[k]))
              .collect(Collectors.joining("\n"));
      if (!points.isEmpty()) {
        out.append("\\addplot[thick, ")
            .append(colour(series.ink()))
            .append("] coordinates {\n")
            .append(points)
            .append("};\n\\addlegendentry{")
            .append(text(series.name()))
            .append("}\n");
      }
    }
    return out.append("\\end{axis}\n\\end{tikzpicture}").toString();
  }

  private static String colour(MathSheet.Ink ink) {
    return "packwright" + ink.name().toLowerCase(Locale.ROOT);
  }

  private static String math(String formula) {
    StringBuilder out = new StringBuilder();
    SUBSCRIPT
        .matcher(formula)
        .replaceAll(found -> found.group(1) + "_{" + digits(found.group(2)) + "}")
        .chars()
        .forEach(c -> out.append(SYMBOLS.getOrDefault((char) c, Character.toString(c))));
    return out.toString().replace("max(", "\\max(").replace(", ", ",\\allowbreak\\; ");
  }

  private static String text(String text) {
    StringBuilder out = new StringBuilder();
    Matcher indexed = SUBSCRIPT.matcher(text);
    int done = 0;
    while (indexed.find()) {
      text.substring(done, indexed.start()).chars().forEach(c -> out.append(escaped((char) c)));
      out.append('$').append(math(indexed.group())).append('$');
      done = indexed.end();
    }
    text.substring(done).chars().forEach(c -> out.append(escaped((char) c)));
    return out.toString();
  }

  private static String escaped(char c) {
    String symbol = SYMBOLS.get(c);
    if (symbol != null) {
      return "\\ensuremath{" + symbol.strip() + "}";
    }
    return "#$%&_{}".indexOf(c) >= 0
        ? "\\" + c
        : c == '^' ? "\\^{}" : Character.isISOControl(c) ? " " : Character.toString(c);
  }

  private static String digits(String subscripts) {
    return subscripts
        .chars()
        .mapToObj(c -> Integer.toString(c - '₀'))
        .collect(Collectors.joining());
  }
}
