package org.packwright.io.table;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
   * @param rank lower is surer: {@link #MAPPED}, {@link #OWN_NAME}, the aliases in their order,
   *     from {@link #LOOSE} those that match without fillers, from {@link #QUALIFIED} without
   *     qualifiers
   */
  record Claim(int column, int rank) {
    static final int MAPPED = 0;
    static final int OWN_NAME = 1;
    static final int LOOSE = 1000;
    static final int QUALIFIED = 2000;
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
    // Columns that the user gave by number are there in a row of data too.
    if (claims.values().stream()
            .flatMap(List::stream)
            .allMatch(claim -> claim.rank() == Claim.MAPPED)
        && claims.keySet().stream()
            .filter(Schema.Field::required)
            .flatMap(field -> columnsOf(field).stream())
            .anyMatch(cells::isNumeric)) {
      return false;
    }
    if (isComplete() && numbers >= score()) {
      // A bar schedule has diameters among its headings; "Length, 6000, Qty, 5" is no header.
      List<Integer> named =
          claims.values().stream().flatMap(List::stream).map(Claim::column).toList();
      return named.size() > 1 && named.stream().anyMatch(column -> named.contains(column + 1));
    }
    return (isComplete() || score() >= 2) && score() > numbers;
  }

  Heading heading(int column) {
    return Heading.of(cells.text(column));
  }

  List<Claim> claimsOf(Schema.Field field) {
    return claims.getOrDefault(field, List.of());
  }

  List<Integer> columnsOf(Schema.Field field) {
    return claimsOf(field).stream().map(Claim::column).toList();
  }

  boolean isClaimed(int column) {
    return claims.values().stream()
        .flatMap(List::stream)
        .anyMatch(claim -> claim.column() == column);
  }

  /** This header with other claims to a field. */
  Header with(Schema.Field field, List<Claim> others) {
    Map<Schema.Field, List<Claim>> changed = new LinkedHashMap<>(claims);
    changed.compute(field, (_, _) -> others.isEmpty() ? null : others);
    return new Header(table, cells, changed);
  }

  /** This header with a column taken from its field, if it has one, and given to another. */
  Header moving(int column, Schema.Field field, int rank) {
    Header rest = without(column);
    return rest.with(
        field,
        Stream.concat(rest.claimsOf(field).stream(), Stream.of(new Claim(column, rank)))
            .sorted(Comparator.comparingInt(Claim::column))
            .toList());
  }

  Header without(int column) {
    Header rest = this;
    for (Schema.Field field : claims.keySet()) {
      rest =
          rest.with(
              field, claimsOf(field).stream().filter(claim -> claim.column() != column).toList());
    }
    return rest;
  }

  Header withHeading(int column, String text) {
    return new Header(table, cells.with(column, text), claims);
  }

  /** What selects some columns in an option, as it must be typed in a shell. */
  String selector(List<Integer> columns) {
    StringJoiner all = new StringJoiner(",");
    for (int column : columns) {
      String text = cells.text(column);
      boolean usable =
          text.matches("[^\\d,\"$`!\\\\\\n-][^,\"$`!\\\\\\n]{0,60}")
              && Collections.frequency(cells.values(), text) == 1;
      all.add(usable ? text : Integer.toString(column + 1));
    }
    return all.toString().matches("[\\p{L}\\p{N}_.,-]+") ? all.toString() : "\"" + all + "\"";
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
