package org.packwright.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.Numeral;
import org.packwright.io.sheet.Units;

/** Takes what is no data out of a block's rows: comments, units, a total and a footer. */
final class Trailer {
  private static final int WORDS_OF_A_SENTENCE = 3;

  private Trailer() {}

  /** The rows of data. */
  static List<Cells> strip(
      List<Cells> all, Map<Schema.Field, List<Integer>> columns, Consumer<String> notes) {
    List<Cells> rows = new ArrayList<>(all);
    rows.removeIf(row -> row.values().size() == 1 && row.text(0).startsWith("#"));
    List<Integer> numeric =
        columns.entrySet().stream()
            .filter(entry -> CellValue.isNumeric(entry.getKey()))
            .flatMap(entry -> entry.getValue().stream())
            .toList();
    if (!rows.isEmpty() && namesUnits(rows.getFirst(), numeric)) {
      notes.accept("the units in line " + rows.removeFirst().line() + " are left out");
    }
    int end = rows.size();
    while (end > 1 && hasNoFigures(rows.get(end - 1), numeric)) {
      end--;
    }
    // A bare name right below the table is an item that lacks its size, which is an error.
    while (end < rows.size() && !isRemark(rows.get(end))) {
      end++;
    }
    if (end < rows.size()) {
      notes.accept("the text below the table, from line " + rows.get(end).line() + ", is left out");
      rows.subList(end, rows.size()).clear();
    }
    if (rows.size() > 1 && isTotal(rows.getLast())) {
      checkTotal(rows, columns);
      notes.accept("the total in line " + rows.removeLast().line() + " is left out");
    }
    return rows;
  }

  private static boolean namesUnits(Cells row, List<Integer> numeric) {
    List<String> words =
        numeric.stream().map(column -> Heading.of(row.text(column)).word()).toList();
    return !row.hasNumber()
        && numeric.stream().anyMatch(column -> !row.isEmpty(column))
        && words.stream().allMatch(word -> word.isEmpty() || Units.symbol(word).isPresent());
  }

  private static boolean hasNoFigures(Cells row, List<Integer> numeric) {
    return numeric.stream().noneMatch(row::isNumeric)
        && (row.filled().length == 1 || row.afterGap());
  }

  private static boolean isRemark(Cells row) {
    String text = row.text(row.filled()[0]);
    return row.afterGap()
        || isTotal(row)
        || text.contains(":")
        || text.split(" ", -1).length >= WORDS_OF_A_SENTENCE
        || Heading.of(text).word().isEmpty();
  }

  private static boolean isTotal(Cells row) {
    return List.of("total", "grandtotal").contains(Heading.of(row.text(row.filled()[0])).core());
  }

  /** Refuses a total that disagrees with the counts above it. */
  private static void checkTotal(List<Cells> rows, Map<Schema.Field, List<Integer>> columns) {
    Cells total = rows.getLast();
    List<Cells> above = rows.subList(0, rows.size() - 1);
    columns.forEach((field, where) -> {
      if (field.type() == Schema.Type.WHOLE) {
        int column = where.getFirst();
        Optional<BigDecimal> stated = count(total, column);
        BigDecimal sum =
            above.stream()
                .flatMap(row -> count(row, column).stream())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        if (stated.isPresent() && stated.get().compareTo(sum) != 0) {
          throw total.fault(
              "the total is given as %s, but the rows above add up to %s; correct the total, or rename the row if it is an item"
                  .formatted(total.text(column), sum.toPlainString()));
        }
      }
    });
  }

  /** Of a count's two readings, the one with thousands marks. */
  private static Optional<BigDecimal> count(Cells row, int column) {
    return Numeral.of(row.get(column))
        .flatMap(numeral ->
            Stream.of(numeral.withPoint(), numeral.withComma())
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder()));
  }
}
