package org.packwright.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;

/** The length of the stock where it stands in a column of the items. */
final class StockColumn {
  private static final Set<String> OF_STOCK =
      Set.of(
          "stock",
          "parent",
          "master",
          "jumbo",
          "mill",
          "coil",
          "source",
          "supply",
          "standard",
          "roll",
          "bar",
          "raw",
          "material");
  private static final Set<String> OF_LENGTH = Set.of("length", "len", "width", "size");

  private StockColumn() {}

  /**
   * Where nothing else gives the bins, a column such as "Stock" or "Coil width" that no item
   * exceeds does.
   */
  static Block guessed(Block items, Vocabulary vocabulary, SettingNames names) {
    Header header = items.header();
    List<Integer> sizes = Conventions.size(items.table()).map(header::columnsOf).orElse(List.of());
    List<Integer> unclaimed = new ColumnAdvice(items, vocabulary).unclaimed();
    if (sizes.size() != 1
        || names.capacity().isEmpty()
        || unclaimed.stream().anyMatch(column -> names.namesCapacity(header.heading(column)))) {
      return items;
    }
    for (int column : unclaimed) {
      Heading heading = header.heading(column);
      boolean named =
          heading.hasAny(OF_STOCK)
              && heading.words().stream()
                  .allMatch(word -> OF_STOCK.contains(word) || OF_LENGTH.contains(word));
      boolean sameUnit =
          heading.unit().isEmpty()
              || heading.unit().equals(header.heading(sizes.getFirst()).unit());
      if (named
          && items.holdsNumbers(column)
          && (!sameUnit || items.greatest(column) >= items.greatest(sizes.getFirst()))) {
        items.remark("the " + header.name(column) + " is read as the length of the stock");
        return items.as(
            header.withHeading(
                column,
                "Stock length" + (heading.unit().isEmpty() ? "" : " (" + heading.unit() + ")")));
      }
    }
    return items;
  }

  /** The items with such a column no longer taken for their own size, if they have another. */
  static Block releasing(Block items, SettingNames names) {
    Header header = items.header();
    List<Header.Claim> claims =
        Conventions.size(items.table()).map(header::claimsOf).orElse(List.of());
    List<Header.Claim> stock =
        claims.stream()
            .filter(claim ->
                claim.rank() != Header.Claim.MAPPED
                    && names.namesCapacity(items.header().heading(claim.column())))
            .filter(claim ->
                items.header().heading(claim.column()).words().contains("stock")
                    || items.cells(claim.column()).distinct().count() == 1)
            .toList();
    return stock.size() == 1 && claims.size() > 1
        ? items.as(header.without(stock.getFirst().column()))
        : items;
  }

  /** The column, if it gives different materials different lengths. */
  static Optional<Integer> varying(Block items, Vocabulary vocabulary, SettingNames names) {
    return new ColumnAdvice(items, vocabulary)
        .unclaimed().stream()
            .filter(column ->
                Conventions.material(items.table())
                    .filter(items.header().claims()::containsKey)
                    .isPresent())
            .filter(column ->
                names.namesCapacity(items.header().heading(column))
                    && items.cells(column).distinct().count() > 1)
            .findFirst();
  }

  /** A table of stock with a row for each material and length in that column. */
  static Block asTable(Block items, int column, Schema schema) {
    Schema.Table bins = Conventions.bins(schema).orElseThrow();
    List<Header.Claim> material =
        items.header().claimsOf(Conventions.material(items.table()).orElseThrow());
    Header header =
        new Header(bins, items.header().cells(), Map.of())
            .moving(column, Conventions.capacity(schema).orElseThrow(), Header.Claim.MAPPED);
    Set<List<Object>> seen = new HashSet<>();
    List<Cells> rows =
        items.rows().stream()
            .filter(row -> !row.isEmpty(column))
            .filter(row ->
                seen.add(
                    Stream.concat(Stream.of(column), material.stream().map(Header.Claim::column))
                        .map(row::get)
                        .toList()))
            .toList();
    return new Block(
        Conventions.material(bins).map(field -> header.with(field, material)).orElse(header),
        rows,
        true,
        items.origin());
  }
}
