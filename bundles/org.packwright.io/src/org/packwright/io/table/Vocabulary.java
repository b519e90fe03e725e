package org.packwright.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.variant.Schema;
import org.packwright.io.ReadOption;
import org.packwright.io.sheet.Cells;

/** The headings that one variant understands, with what the user added to them. */
final class Vocabulary {

  private static final Set<String> STOCK =
      Set.of(
          "stock",
          "stocklist",
          "stocklengths",
          "bars",
          "inventory",
          "stockmaterial",
          "lager",
          "lagerbestand",
          "voorraad");

  private final String id;
  private final Schema schema;
  private final Map<Schema.Table, Map<String, Meaning>> meanings = new HashMap<>();
  private final Map<Schema.Table, Map<Schema.Field, String>> mapped = new HashMap<>();
  private final List<String> unknownKeys = new ArrayList<>();
  private final List<String> ignored;

  private record Meaning(Schema.Field field, int rank) {}

  Vocabulary(String id, Schema schema, Map<String, String> options) {
    this.id = id;
    this.schema = schema;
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

  String id() {
    return id;
  }

  boolean namesMaterial(Heading heading) {
    Meaning meaning = meaning(main(), heading);
    return meaning != null && Conventions.isMaterial(meaning.field());
  }

  /** From now on, takes the headings with this core for a dimension of the sizes and capacities. */
  void addDimension(String core) {
    meanings.forEach((table, words) ->
        Conventions.size(table)
            .ifPresent(size -> words.put(core, new Meaning(size, Header.Claim.LOOSE))));
  }

  /** What stands before a field's key in {@code --column}. */
  String prefix(Schema.Table table) {
    return table.equals(main()) ? "" : table.key() + ".";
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
    return FeetAndInchColumns.claim(new Header(table, row, claims), taken);
  }

  private @Nullable Meaning meaning(Schema.Table table, Heading heading) {
    Meaning exact = meaning(table, heading.word());
    if (exact != null) {
      return exact;
    }
    Meaning loose =
        Optional.ofNullable(meaning(table, heading.core()))
            .orElseGet(() -> meaning(table, heading.core() + "s"));
    return loose == null
        ? qualified(table, heading)
        : new Meaning(loose.field(), Header.Claim.LOOSE + loose.rank());
  }

  /**
   * As in "Rough length" and "Min qty". A material's may have several names, as "Material grade"
   * has.
   */
  private @Nullable Meaning qualified(Schema.Table table, Heading heading) {
    for (Schema.Field field :
        heading.words().size() > 1 ? table.columns() : List.<Schema.Field>of()) {
      List<String> words = heading.wordsWithout(Qualifiers.of(field, table, table.equals(main())));
      List<Meaning> named =
          words.stream()
              .map(word -> meaning(table, word))
              .filter(Objects::nonNull)
              .filter(each -> each.field().equals(field))
              .toList();
      if (!named.isEmpty()
          && named.size() == words.size()
          && (named.size() == 1 || Conventions.isMaterial(field))) {
        return new Meaning(field, Header.Claim.QUALIFIED + named.getLast().rank());
      }
    }
    return null;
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
