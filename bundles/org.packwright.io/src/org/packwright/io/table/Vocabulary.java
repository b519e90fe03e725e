package org.packwright.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;
import org.packwright.io.ReadOption;
import org.packwright.io.sheet.Cells;

/** The headings that one variant understands, with what the user added to them. */
final class Vocabulary {
  private static final int LOOSE = 1000;
  private static final Set<String> STOCK =
      Set.of("stock", "stocklist", "stocklengths", "bars", "inventory");

  private final Variant variant;
  private final Schema schema;
  private final Map<Schema.Table, Map<String, Meaning>> meanings = new HashMap<>();
  private final Map<Schema.Table, Map<Schema.Field, String>> mapped = new HashMap<>();
  private final List<String> unknownKeys = new ArrayList<>();
  private final List<String> ignored;

  private record Meaning(Schema.Field field, int rank) {}

  Vocabulary(Variant variant, Map<String, String> options) {
    this.variant = variant;
    this.schema = variant.schema();
    this.ignored = listed(options.getOrDefault(ReadOption.IGNORE, ""));
    schema.tables().forEach(table -> meanings.put(table, meaningsOf(table)));
    ReadOption.under(ReadOption.COLUMN, options).forEach(this::map);
  }

  private static List<String> listed(String text) {
    return Stream.of(text.split(",", -1))
        .map(String::strip)
        .filter(each -> !each.isEmpty())
        .toList();
  }

  private static Map<String, Meaning> meaningsOf(Schema.Table table) {
    Map<String, Meaning> meanings = new HashMap<>();
    for (Schema.Field field : table.columns()) {
      List<String> names = Heading.namesOf(field);
      for (int i = 0; i < names.size(); i++) {
        Meaning meaning = new Meaning(field, Math.max(i, Header.Claim.OWN_NAME));
        meanings.merge(
            names.get(i), meaning, (one, other) -> one.rank() <= other.rank() ? one : other);
      }
    }
    return meanings;
  }

  private void map(String key, String headings) {
    for (Schema.Table table : schema.tables()) {
      String own =
          key.startsWith(table.key() + ".") ? key.substring(table.key().length() + 1) : key;
      Meaning meaning = meaning(table, Heading.of(own).word());
      if (meaning != null) {
        mapped.computeIfAbsent(table, _ -> new LinkedHashMap<>()).put(meaning.field(), headings);
        return;
      }
    }
    unknownKeys.add(key);
  }

  private @Nullable Meaning meaning(Schema.Table table, String word) {
    return meanings.getOrDefault(table, Map.of()).get(word);
  }

  Variant variant() {
    return variant;
  }

  String id() {
    return variant.descriptor().id();
  }

  Schema schema() {
    return schema;
  }

  /** The table of the things to be packed. */
  Schema.Table main() {
    return schema.tables().getFirst();
  }

  /** The keys that the user mapped and this variant does not have. */
  List<String> unknownKeys() {
    return unknownKeys;
  }

  /** What the user gave for the fields of a table. */
  Map<Schema.Field, String> mapped(Schema.Table table) {
    return mapped.getOrDefault(table, Map.of());
  }

  /** The table that a sheet's name, or a caption above a header, stands for. */
  Optional<Schema.Table> tableCalled(String caption) {
    String word = Heading.of(caption).word();
    return schema.tables().stream()
        .filter(table ->
            word.equals(Heading.of(table.key()).word())
                || word.equals(Heading.of(table.label()).word())
                || (table.key().equals("bins") && STOCK.contains(word)))
        .findFirst();
  }

  Set<Integer> ignored(Cells row) {
    return ignored.stream()
        .flatMap(name -> columnsCalled(name, row).stream())
        .collect(Collectors.toSet());
  }

  /** A row as the header of a table. */
  Header header(Schema.Table table, Cells row) {
    Map<Schema.Field, List<Header.Claim>> claims = new LinkedHashMap<>();
    Set<Integer> taken = new HashSet<>(ignored(row));
    mapped(table)
        .forEach((field, headings) -> {
          for (int column : mappedColumns(headings, row)) {
            claims
                .computeIfAbsent(field, _ -> new ArrayList<>())
                .add(new Header.Claim(column, Header.Claim.MAPPED));
            taken.add(column);
          }
        });
    for (int column : row.filled()) {
      Meaning meaning =
          taken.contains(column) || row.isNumeric(column)
              ? null
              : meaning(table, Heading.of(row.text(column)));
      if (meaning != null && !mapped(table).containsKey(meaning.field())) {
        claims
            .computeIfAbsent(meaning.field(), _ -> new ArrayList<>())
            .add(new Header.Claim(column, meaning.rank()));
      }
    }
    return new Header(table, row, claims);
  }

  private @Nullable Meaning meaning(Schema.Table table, Heading heading) {
    Meaning exact = meaning(table, heading.word());
    if (exact != null) {
      return exact;
    }
    Meaning loose =
        Optional.ofNullable(meaning(table, heading.core()))
            .orElseGet(() -> meaning(table, heading.core() + "s"));
    return loose == null ? null : new Meaning(loose.field(), LOOSE + loose.rank());
  }

  /** All the columns that the user listed, or none if one of them is absent. */
  private static List<Integer> mappedColumns(String headings, Cells row) {
    List<Integer> whole = headings.contains(",") ? columnsCalled(headings, row) : List.of();
    List<List<Integer>> each =
        listed(headings).stream().map(name -> columnsCalled(name, row)).toList();
    return !whole.isEmpty() || each.contains(List.<Integer>of())
        ? whole
        : each.stream().flatMap(List::stream).toList();
  }

  private static List<Integer> columnsCalled(String name, Cells row) {
    if (name.matches("[1-9]\\d{0,4}")) {
      int column = Integer.parseInt(name) - 1;
      return column < row.values().size() ? List.of(column) : List.of();
    }
    List<Integer> exact =
        IntStream.of(row.filled())
            .filter(column -> row.text(column).equalsIgnoreCase(name))
            .boxed()
            .toList();
    String word = Heading.of(name).word();
    return !exact.isEmpty() || word.isEmpty()
        ? exact
        : IntStream.of(row.filled())
            .filter(column -> Heading.of(row.text(column)).word().equals(word))
            .boxed()
            .toList();
  }

  /** A row as the header of the table that it suits best, if it can be a header. */
  Optional<Header> bestHeader(Cells row) {
    Comparator<Header> better =
        Comparator.comparing(Header::isComplete).thenComparingInt(Header::score);
    return schema.tables().stream()
        .map(table -> header(table, row))
        .filter(Header::isPlausible)
        .reduce((one, other) -> better.compare(other, one) > 0 ? other : one);
  }
}
