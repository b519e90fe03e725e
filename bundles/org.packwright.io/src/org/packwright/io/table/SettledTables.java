package org.packwright.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.packwright.api.variant.Schema;
import org.packwright.io.ReadOption;

/** The items and any bins of a source, with it settled which column holds what. */
final class SettledTables {
  private final Vocabulary vocabulary;
  private final SingleValues values;
  private final Map<String, String> options;

  SettledTables(Vocabulary vocabulary, SingleValues values, Map<String, String> options) {
    this.vocabulary = vocabulary;
    this.values = values;
    this.options = options;
  }

  /** A block for each table that is there, the items first. */
  List<Block> of(Blocks blocks) {
    Schema schema = vocabulary.schema();
    List<Block> others =
        schema.tables().stream()
            .skip(1)
            .flatMap(table -> blocks.of(table).stream())
            .map(this::repaired)
            .toList();
    Block items =
        StockColumn.releasing(repaired(blocks.of(vocabulary.main()).orElseThrow()), values.names());
    if (others.isEmpty() && !options.containsKey(ReadOption.CAPACITY) && !statesCapacity(items)) {
      items = StockColumn.guessed(items, vocabulary, values.names());
    }
    int dimensions =
        options.containsKey(ReadOption.CAPACITY)
            ? Given.capacity(options).size()
            : others.isEmpty() && statesCapacity(items) ? 1 : 0;
    List<String> ofBins =
        others.isEmpty() ? List.of() : Columns.dimensionWords(others.getFirst().header());
    // Rolls of paper are cut across their width, whatever their length and thickness.
    if (!ofBins.equals(List.of("width"))) {
      items =
          MaterialColumns.claimed(items, vocabulary, false, dimensions == 1 || ofBins.size() == 1);
    }
    List<Block> settled = new ArrayList<>();
    List<String> shared = List.of();
    for (Block other : others) {
      Block bins =
          settled(
              MaterialColumns.claimed(
                  other, vocabulary, MaterialColumns.includeWidth(items.header()), false),
              0,
              Columns.dimensionWords(items.header()));
      account(bins);
      settled.add(bins);
      shared = Columns.dimensionWords(bins.header());
      dimensions = dimensionsOf(bins);
    }
    items = settled(items, dimensions, shared);
    Optional<Integer> stock =
        others.isEmpty() && !options.containsKey(ReadOption.CAPACITY)
            ? StockColumn.varying(items, vocabulary, values.names())
            : Optional.empty();
    if (stock.isPresent()) {
      settled.add(StockColumn.asTable(items, stock.get(), schema));
      items = items.with(items.rows().stream().map(row -> row.with(stock.get(), "")).toList());
    }
    account(items);
    checkDimensions(items);
    settled.addFirst(items);
    return settled;
  }

  private boolean statesCapacity(Block items) {
    return Conventions.capacity(vocabulary.schema()).filter(values::has).isPresent()
        || new ColumnAdvice(items, vocabulary)
            .unclaimed().stream()
                .anyMatch(column -> values.names().namesCapacity(items.header().heading(column)));
  }

  private Block repaired(Block block) {
    return block
        .origin()
        .within(() -> {
          Block repaired = BlockRepairs.apply(block, vocabulary);
          UnknownColumns.checkWidth(repaired);
          if (repaired.rows().isEmpty()) {
            block.remark(
                "the table of "
                    + block.table().key()
                    + " has no rows"
                    + (block.table().equals(vocabulary.main())
                        ? ", so there is nothing to pack"
                        : ""));
          }
          return repaired;
        });
  }

  private Block settled(Block block, int dimensions, List<String> shared) {
    return block.origin().within(() -> Columns.settled(block, vocabulary, dimensions, shared));
  }

  private void account(Block block) {
    block
        .origin()
        .within(() -> {
          UnknownColumns.account(block, vocabulary, values);
          return block;
        });
  }

  private static int dimensionsOf(Block block) {
    return Conventions.size(block.table()).map(block.header()::columnsOf).orElse(List.of()).size();
  }

  private void checkDimensions(Block items) {
    int found = dimensionsOf(items);
    int given = Given.capacity(options).size();
    if (given > 0 && found > 0 && found != given) {
      throw items
          .header()
          .cells()
          .fault(
              "--capacity gives %s numbers, one for each dimension, but the items have %s; write a decimal with a point"
                  .formatted(given, found));
    }
    List<String> words = Columns.dimensionWords(items.header());
    Schema.Field size = Conventions.size(items.table()).orElse(null);
    if (size != null
        && !vocabulary.mapped(items.table()).containsKey(size)
        && words.containsAll(List.of("length", "width"))) {
      List<Integer> width = List.of(items.header().columnsOf(size).get(words.indexOf("width")));
      items.remark(
          "the lengths and the widths each add up in a bin, as two dimensions"
              + new ColumnAdvice(items, vocabulary)
                  .materialOption(width)
                  .map(option ->
                      "; if the width is that of the stock, give "
                          + option
                          + " and --column bins.material=HEADING")
                  .orElse(""));
    }
  }
}
