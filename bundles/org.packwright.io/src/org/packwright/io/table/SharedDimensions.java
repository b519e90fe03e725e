package org.packwright.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.Sheet;

/** Finds the columns of numbers, such as CPU and RAM, that both the items and the bins have. */
final class SharedDimensions {
  private static final int SAMPLE = 200;

  /** Numbers that label a row rather than measure it. */
  private static final Set<String> LABELS =
      Set.of(
          "",
          "no",
          "nr",
          "num",
          "number",
          "n",
          "index",
          "row",
          "line",
          "job",
          "order",
          "project",
          "batch",
          "lot",
          "code",
          "year",
          "week",
          "date",
          "day",
          "rev",
          "revision",
          "priority",
          "class",
          "group",
          "level",
          "floor",
          "phase",
          "rack",
          "zone",
          "location",
          "colour",
          "color",
          "ral",
          "per",
          "total",
          "cost",
          "price",
          "id");

  /** The numbers under each heading of one table that no field claims. */
  private record Table(List<Object> headings, boolean hasSize, Map<String, Set<Double>> numbers) {}

  private SharedDimensions() {}

  /** Adds them to the vocabulary, and returns the cores of their headings. */
  static Set<String> addTo(Vocabulary vocabulary, List<Sheet> sheets) {
    if (Conventions.capacity(vocabulary.schema()).isEmpty()) {
      return Set.of();
    }
    List<Table> tables =
        sheets.stream().flatMap(sheet -> tables(vocabulary, sheet).stream()).limit(SAMPLE).toList();
    Set<String> shared = new TreeSet<>();
    for (int first = 0; first < tables.size(); first++) {
      Table one = tables.get(first);
      for (Table other : tables.subList(first + 1, tables.size())) {
        one.numbers().keySet().stream()
            .filter(core -> measures(core, one, other))
            .forEach(shared::add);
      }
    }
    shared.forEach(vocabulary::addDimension);
    return shared;
  }

  /** Beside known sizes, a column whose values recur in the other table is more like a material. */
  private static boolean measures(String core, Table one, Table other) {
    Set<Double> own = one.numbers().getOrDefault(core, Set.of());
    Set<Double> others = other.numbers().getOrDefault(core, Set.of());
    return !others.isEmpty()
        && !(one.hasSize()
            && other.hasSize()
            && (own.containsAll(others) || others.containsAll(own)));
  }

  private static List<Table> tables(Vocabulary vocabulary, Sheet sheet) {
    List<Table> tables = new ArrayList<>();
    List<Cells> rows = sheet.rows();
    for (int k = 0; k + 1 < rows.size() && tables.size() < SAMPLE; k++) {
      Cells row = rows.get(k);
      if (!row.hasNumber()
          && row.values().size() > 1
          && rows.get(k + 1).hasNumber()
          && (tables.isEmpty()
              || !tables.getLast().headings().equals(row.values())
              || rows.get(k - 1).filled().length == 1)) {
        tables.add(
            table(
                vocabulary,
                row,
                rows.subList(k + 1, rows.size()).stream()
                    .limit(SAMPLE)
                    .takeWhile(Cells::hasNumber)
                    .toList()));
      }
    }
    return tables;
  }

  private static Table table(Vocabulary vocabulary, Cells headings, List<Cells> rows) {
    Map<String, Set<Double>> numbers = new HashMap<>();
    Set<Integer> ignored = vocabulary.ignored(headings);
    List<Header> readings =
        vocabulary.schema().tables().stream()
            .map(table -> vocabulary.header(table, headings))
            .toList();
    for (int column : headings.filled()) {
      Heading heading = Heading.of(headings.text(column));
      if (!ignored.contains(column)
          && readings.stream().noneMatch(header -> header.isClaimed(column))
          && !LABELS.contains(heading.core())
          && !heading.hasAny(LABELS)
          && new SettingNames(vocabulary.schema()).fieldOf(heading).isEmpty()
          && rows.stream()
              .allMatch(row -> row.isEmpty(column) || row.roughly(column).isPresent())) {
        numbers.put(
            heading.core(),
            rows.stream()
                .flatMap(row -> row.roughly(column).stream())
                .map(BigDecimal::doubleValue)
                .collect(Collectors.toSet()));
      }
    }
    numbers.values().removeIf(Set::isEmpty);
    return new Table(headings.values(), readings.stream().anyMatch(Header::isComplete), numbers);
  }
}
