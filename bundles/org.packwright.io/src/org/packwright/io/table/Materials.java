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
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.io.sheet.Cells;

/**
 * Gives items and stock the same name wherever they are of the same material.
 *
 * <p>Items are kept apart by all their material's columns. Stock is tied to them by the columns
 * that both tables have; a stock row serves every material that agrees with the cells it fills.
 */
final class Materials {
  /** A material of the items: its name as first typed, and its cells as they are compared. */
  private record Material(String name, List<String> keys) {}

  private final MaterialCells items;
  private final Optional<MaterialCells> stock;
  private final boolean inMillimetres;
  private final Map<List<String>, Material> byKeys = new LinkedHashMap<>();

  Materials(MaterialCells items, Optional<MaterialCells> stock) {
    this.items = items;
    this.stock = stock;
    inMillimetres =
        Stream.concat(Stream.of(items), stock.stream())
                .flatMap(table ->
                    IntStream.range(0, table.columns().size()).boxed().flatMap(table::units))
                .distinct()
                .count()
            > 1;
  }

  /** The items with their materials; call this first. */
  List<Fields> ofItems(List<Fields> rows) {
    if (items.columns().isEmpty()) {
      return rows;
    }
    Block block = items.block();
    Map<List<String>, Material> asTyped = new HashMap<>();
    List<Fields> named = new ArrayList<>(rows.size());
    boolean told = false;
    for (int k = 0; k < rows.size(); k++) {
      Material material =
          asTyped.computeIfAbsent(
              items.parts(block.rows().get(k)),
              parts ->
                  byKeys.computeIfAbsent(
                      keys(items, parts), keys -> new Material(items.name(parts), keys)));
      named.add(
          material.name().isEmpty()
              ? rows.get(k)
              : rows.get(k).with(Conventions.MATERIAL, material.name()));
      if (material.name().isEmpty() && !told) {
        told = true;
        block
            .origin()
            .remark(
                block.rows().get(k).line(),
                "this row names no material; such rows share bins only with each other, and need stock that names none");
      }
    }
    if (byKeys.size() > 1
        && (items.columns().size() > 1 || !items.word(0).equals(Conventions.MATERIAL))) {
      block.remark(
          "%s materials are kept apart by %s; name with --ignore any that may be mixed"
              .formatted(byKeys.size(), block.header().names(items.columns())));
    }
    return named;
  }

  private List<String> keys(MaterialCells table, List<String> parts) {
    return IntStream.range(0, parts.size())
        .mapToObj(part -> table.key(part, parts.get(part), inMillimetres))
        .toList();
  }

  /** The stock with its materials: a row for each that it serves, unless it serves any. */
  List<Fields> ofStock(List<Fields> rows) {
    MaterialCells table = stock.orElseThrow();
    if (table.columns().isEmpty()) {
      return byName(rows, table.block());
    }
    if (items.columns().isEmpty()) {
      if (table.block().rows().stream().map(row -> keys(table, table.parts(row))).distinct().count()
          > 1) {
        table
            .block()
            .remark(
                "the stock differs in %s, but the items name no material, so any of it may be cut for them; if they need a certain one, give them such a column too"
                    .formatted(table.block().header().names(table.columns())));
      }
      return rows;
    }
    Map<Integer, Integer> pairs = pairedParts(table);
    List<Fields> tied = new ArrayList<>();
    for (int k = 0; k < rows.size(); k++) {
      tied.addAll(tie(rows.get(k), table.block().rows().get(k), table, pairs));
    }
    return tied;
  }

  private List<Fields> tie(
      Fields bin, Cells row, MaterialCells table, Map<Integer, Integer> pairs) {
    List<String> parts = table.parts(row);
    String name = table.name(parts);
    if (name.isEmpty()) {
      return List.of(bin);
    }
    List<String> keys = keys(table, parts);
    List<Material> served =
        byKeys.values().stream()
            .filter(material -> !material.name().isEmpty())
            .filter(material ->
                MaterialCells.key(material.name()).equals(MaterialCells.key(name))
                    || (pairs.keySet().stream().anyMatch(part -> !keys.get(part).isEmpty())
                        && pairs.entrySet().stream()
                            .allMatch(pair ->
                                keys.get(pair.getKey()).isEmpty()
                                    || keys.get(pair.getKey())
                                        .equals(material.keys().get(pair.getValue())))))
            .toList();
    if (served.size() > 1 && (bin.has(Conventions.STOCK) || bin.has("min"))) {
      throw row.fault(
          "this limited stock could be of the material %s or %s; give the stock the same columns as the items, %s, or name with --ignore any that may be mixed"
              .formatted(
                  Cells.quoted(served.get(0).name()),
                  Cells.quoted(served.get(1).name()),
                  items.block().header().names(items.columns())));
    }
    if (served.size() < 2) {
      return List.of(
          bin.with(Conventions.MATERIAL, served.isEmpty() ? name : served.getFirst().name()));
    }
    return served.stream()
        .map(material -> bin.with(Conventions.MATERIAL, material.name()))
        .map(copy ->
            copy.has(Conventions.ID)
                ? copy.with(
                    Conventions.ID,
                    copy.text(Conventions.ID) + ", " + copy.text(Conventions.MATERIAL))
                : copy)
        .toList();
  }

  /**
   * For each part of the stock's material, the items' part of the same heading, kind, or else
   * values.
   */
  private Map<Integer, Integer> pairedParts(MaterialCells table) {
    Map<Integer, Integer> pairs = new TreeMap<>();
    List<BiPredicate<Integer, Integer>> tests =
        List.of(
            (own, theirs) -> table.word(own).equals(items.word(theirs)),
            (own, theirs) -> table.kind(own).equals(items.kind(theirs)),
            (own, theirs) ->
                table.block().rows().stream()
                    .map(row -> table.key(own, table.parts(row).get(own), inMillimetres))
                    .anyMatch(key ->
                        !key.isEmpty()
                            && byKeys.keySet().stream()
                                .anyMatch(keys -> keys.get(theirs).equals(key))));
    for (BiPredicate<Integer, Integer> test : tests) {
      for (int own = 0; own < table.columns().size(); own++) {
        for (int theirs = 0; theirs < items.columns().size(); theirs++) {
          if (!pairs.containsKey(own) && !pairs.containsValue(theirs) && test.test(own, theirs)) {
            pairs.put(own, theirs);
          }
        }
      }
    }
    List<Integer> unpaired =
        IntStream.range(0, table.columns().size())
            .filter(part -> !pairs.containsKey(part))
            .mapToObj(table.columns()::get)
            .toList();
    if (!pairs.isEmpty() && !unpaired.isEmpty()) {
      table
          .block()
          .remark(
              "the items have no column like %s, so stock of any such kind may be cut for them"
                  .formatted(table.block().header().names(unpaired)));
    }
    return pairs;
  }

  /**
   * Stock without a column of materials is tied by its names, where these are the items' materials.
   */
  private List<Fields> byName(List<Fields> rows, Block block) {
    List<Optional<Material>> named =
        rows.stream().map(row -> materialIn(row.text(Conventions.ID, ""))).toList();
    if (named.stream().allMatch(Optional::isEmpty)
        || byKeys.values().stream().anyMatch(material -> !named.contains(Optional.of(material)))) {
      if (byKeys.size() > 1) {
        block.remark(
            "the stock names no material, so each of its rows is taken to be available in every material");
      }
      return rows;
    }
    if (byKeys.size() == 1 && named.stream().allMatch(Optional::isPresent)) {
      return rows;
    }
    block.remark(
        "the stock has no column of materials, so it is tied to the items by its names; a row that names none of their materials serves for any");
    return IntStream.range(0, rows.size())
        .mapToObj(k ->
            named
                .get(k)
                .map(material -> rows.get(k).with(Conventions.MATERIAL, material.name()))
                .orElse(rows.get(k)))
        .toList();
  }

  /** The material whose name is the longest run of whole words in a text such as "Oak plank". */
  private Optional<Material> materialIn(String text) {
    List<String> words = List.of(text.split("[\\s,()]+", -1));
    Set<String> runs = new HashSet<>();
    for (int from = 0; from < words.size(); from++) {
      for (int to = from + 1; to <= words.size(); to++) {
        runs.add(MaterialCells.key(String.join(" ", words.subList(from, to))));
      }
    }
    return byKeys.values().stream()
        .filter(material ->
            !material.name().isEmpty() && runs.contains(MaterialCells.key(material.name())))
        .max(Comparator.comparingInt(material -> material.name().length()));
  }
}
