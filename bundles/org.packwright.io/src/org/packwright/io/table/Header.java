package org.packwright.io.table;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;

/**
 * A row of headings, held against one of a variant's tables.
 *
 * @param claims the columns whose headings name each field, in the order of the row or as the user
 *     listed them
 */
record Header(Schema.Table table, Cells cells, Map<Schema.Field, List<Claim>> claims) {
  /**
   * A column that may hold a field.
   *
   * @param rank lower is surer: {@link #MAPPED}, {@link #OWN_NAME}, then the aliases in their order
   */
  record Claim(int column, int rank) {
    static final int MAPPED = 0;
    static final int OWN_NAME = 1;
  }

  /** How many headings were recognised. */
  int score() {
    return claims.values().stream().mapToInt(List::size).sum();
  }

  List<Schema.Field> missing() {
    return table.columns().stream()
        .filter(field -> field.required() && !claims.containsKey(field))
        .toList();
  }

  boolean isComplete() {
    return score() > 0 && missing().isEmpty();
  }

  /** Whether this can be taken for a header at all, be it one that lacks a column. */
  boolean isPlausible() {
    long numbers = IntStream.range(0, cells.values().size()).filter(cells::isNumeric).count();
    return (isComplete() || score() >= 2) && score() > numbers;
  }

  String name(int column) {
    return cells.isEmpty(column)
        ? "column " + (column + 1)
        : "column " + Cells.quoted(cells.get(column));
  }

  String names(Collection<Integer> columns) {
    return columns.stream()
        .map(column ->
            cells.isEmpty(column) ? Integer.toString(column + 1) : Cells.quoted(cells.get(column)))
        .collect(Collectors.joining(", "));
  }
}
