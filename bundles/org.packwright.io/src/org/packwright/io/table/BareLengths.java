package org.packwright.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.Numeral;

/** A list of nothing but lengths, several to a line, as people jot them down. */
final class BareLengths {
  /** What the user gives as the column of the size to say that the list is one of these. */
  static final String EVERY_COLUMN = "all";

  /**
   * A column whose numbers are all this much below another's holds something else, such as counts.
   */
  private static final int SMALLER_BY = 4;

  private static final Pattern BETWEEN = Pattern.compile("\\s*[,;]\\s*|\\s+");

  private BareLengths() {}

  /** The rows, below any title, with one length each, if they are such a list. */
  static Optional<Block> of(Vocabulary vocabulary, Origin origin, List<Cells> all) {
    Schema.Field size = Conventions.size(vocabulary.main()).orElse(null);
    Map<Schema.Field, String> mapped = vocabulary.mapped(vocabulary.main());
    boolean asked = size != null && EVERY_COLUMN.equals(mapped.get(size));
    List<Setting> capacity = Given.capacity(origin.file().options());
    if (size == null || capacity.size() > 1 || (!asked && !mapped.isEmpty())) {
      return Optional.empty();
    }
    double longest = longest(origin);
    List<Cells> lines = new ArrayList<>();
    for (Cells row : all) {
      Cells line =
          new Cells(
              row.line(),
              row.values().stream().flatMap(cell -> lengths(cell, longest)).toList(),
              false);
      if (line.values().stream().allMatch(cell -> Numeral.of(cell).isPresent())) {
        lines.add(line);
      } else if (!lines.isEmpty()
          ? !row.text(0).startsWith("#")
          : !asked && row.filled().length > 1) {
        return Optional.empty();
      }
    }
    if (lines.isEmpty() || !(asked || isNoTable(lines))) {
      return Optional.empty();
    }
    int first = lines.getFirst().line();
    all.stream()
        .filter(row -> row.line() < first && row.text(0).chars().anyMatch(Character::isDigit))
        .forEach(row -> origin.remark(row.line(), "this stands above the list and is left out"));
    if (!asked) {
      origin.remark(
          first, "there are no columns, so every number is read as the length of one piece");
    }
    List<Cells> rows =
        lines.stream()
            .flatMap(line ->
                line.values().stream().map(cell -> new Cells(line.line(), List.of(cell), false)))
            .toList();
    Header header =
        new Header(
            vocabulary.main(),
            new Cells(first, List.of(""), false),
            Map.of(size, List.of(new Header.Claim(0, Header.Claim.MAPPED))));
    return Optional.of(new Block(header, rows, false, origin));
  }

  private static double longest(Origin origin) {
    List<Setting> capacity = Given.capacity(origin.file().options());
    return capacity.isEmpty() || !capacity.getFirst().unit().isEmpty()
        ? Double.MAX_VALUE
        : ((BigDecimal) capacity.getFirst().value()).doubleValue();
  }

  /** The rows, with each that is one cell of numbers and spaces, such as "2400 3", taken apart. */
  static List<Cells> splitAtSpaces(List<Cells> rows, Origin origin) {
    double longest = longest(origin);
    return rows.stream()
        .map(row ->
            row.values().size() == 1
                    && row.text(0).indexOf(' ') > 0
                    && row.text(0).matches("[\\d. ]+")
                ? new Cells(row.line(), lengths(row.get(0), longest).toList(), row.afterGap())
                : row)
        .toList();
  }

  /** "100 200 300" is one number to a reader of thousands, but not where that fits no bin. */
  private static Stream<Object> lengths(Object cell, double longest) {
    if (!(cell instanceof String text)
        || Numeral.of(cell)
            .filter(numeral ->
                numeral.roughly().doubleValue() <= longest || !text.matches("\\d+([ ,]\\d{3})+"))
            .isPresent()) {
      return Stream.of(cell);
    }
    // Spaces stand within 7' 4 1/2" too, so there a length ends with its inches or at a separator.
    Pattern between =
        text.matches(".*['′’\"″”/].*") ? Pattern.compile("\\s*[,;]\\s*|(?<=[\"″”])\\s+") : BETWEEN;
    return between.splitAsStream(text).filter(part -> !part.isEmpty()).map(part -> part);
  }

  /** Two numbers a line are a size and a count; more are a table if the columns differ in kind. */
  private static boolean isNoTable(List<Cells> lines) {
    int width = lines.stream().mapToInt(line -> line.values().size()).max().orElseThrow();
    if (width < 3) {
      return false;
    }
    boolean ragged =
        lines.stream().limit(lines.size() - 1L).anyMatch(line -> line.values().size() < width);
    List<DoubleSummaryStatistics> columns =
        IntStream.range(0, width)
            .mapToObj(column ->
                lines.stream()
                    .flatMap(line -> line.roughly(column).stream())
                    .mapToDouble(BigDecimal::doubleValue)
                    .summaryStatistics())
            .toList();
    boolean numbered =
        lines.size() > 1
            && IntStream.range(0, lines.size())
                .allMatch(k -> lines.get(k).text(0).equals(Integer.toString(k + 1)));
    boolean unlike =
        columns.stream()
            .anyMatch(one ->
                columns.stream()
                    .anyMatch(other ->
                        one.getMax() * SMALLER_BY
                            < (lines.size() > 1
                                ? other.getAverage()
                                : other.getMin() / SMALLER_BY)));
    return !numbered && (ragged || !unlike || (lines.size() == 1 && width > 3));
  }
}
