package org.packwright.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.Schema;
import org.packwright.io.FileSource;
import org.packwright.io.ReadOption;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.DecimalMark;
import org.packwright.io.sheet.Separated;
import org.packwright.io.sheet.Sheet;
import org.packwright.io.sheet.Workbook;

/** Makes an instance of the sheets of one source. What the options give is added later. */
final class TableImport {
  private final Format.Source source;
  private final Map<String, String> options;
  private final Vocabulary vocabulary;
  private final Schema schema;
  private final Set<String> notes = new LinkedHashSet<>();
  private final SingleValues values;
  private final Blocks blocks;

  private TableImport(Format.Source source, Vocabulary vocabulary) {
    this.source = source;
    this.options = source.options();
    this.vocabulary = vocabulary;
    this.schema = vocabulary.schema();
    this.values = new SingleValues(schema, notes::add);
    this.blocks = new Blocks(vocabulary, values, notes::add);
  }

  static Instance read(Format.Source source, Vocabularies vocabularies) {
    List<Sheet> all = sheets(source, vocabularies);
    Optional<Sheet> binSheet = Blocks.named(all, source.options().get(ReadOption.BINS));
    List<Sheet> sheets =
        all.stream().filter(sheet -> !sheet.hidden() && !isOf(sheet, binSheet)).toList();
    TableImport reading =
        new TableImport(
            source, vocabularies.choose(chosen(source, all).map(List::of).orElse(sheets)));
    reading.checkKeys();
    Map<Boolean, List<Sheet>> byLimits =
        sheets.stream()
            .collect(
                Collectors.partitioningBy(
                    sheet -> sheets.size() > 1 && reading.values.isOfLimits(sheet.name())));
    byLimits.getOrDefault(true, List.of()).forEach(reading.values::offerLimits);
    List<Sheet> others = byLimits.getOrDefault(false, List.of());
    reading.blocks.addMain(
        chosen(source, all).map(sheet -> reading.withSupporting(sheet, others)).orElse(others));
    if (binSheet.isPresent()) {
      reading.blocks.addBins(List.of(binSheet.get()), "");
    } else {
      Companion.bins(source).ifPresent(file -> reading.addBinFile(file, vocabularies));
    }
    Fields data = reading.data();
    FileSource.note(source, reading.notes);
    return new Instance("", data);
  }

  private static boolean isOf(Sheet sheet, Optional<Sheet> other) {
    return other.isPresent() && other.get().name().equals(sheet.name());
  }

  private static List<Sheet> sheets(Format.Source source, Vocabularies vocabularies) {
    return source.text().isEmpty() && source.bytes().length > 0
        ? Workbook.read(source.bytes())
        : List.of(Separated.read(source.text(), vocabularies.head(source.text()).separator()));
  }

  private static Optional<Sheet> chosen(Format.Source source, List<Sheet> all) {
    String name = source.options().get(ReadOption.SHEET);
    Optional<Sheet> sheet = Blocks.named(all, name);
    if (name != null
        && sheet.isEmpty()
        && all.stream().anyMatch(each -> each.separator() == Sheet.WORKBOOK)) {
      throw new InputException(
          "there is no sheet \""
              + name
              + "\"; the sheets are "
              + all.stream()
                  .map(each -> Cells.quoted(each.name()))
                  .collect(Collectors.joining(", ")));
    }
    return sheet;
  }

  /** The chosen sheet of items, and those whose names say that they hold the bins or the values. */
  private List<Sheet> withSupporting(Sheet items, List<Sheet> sheets) {
    boolean binsGiven =
        options.containsKey(ReadOption.CAPACITY) || options.containsKey(ReadOption.BINS);
    Stream<Sheet> supporting =
        sheets.stream()
            .filter(sheet -> !sheet.name().equals(items.name()))
            .filter(sheet ->
                sheet.name().equalsIgnoreCase(TableExport.VALUES_SHEET)
                    || (!binsGiven
                        && vocabulary
                            .tableCalled(sheet.name())
                            .filter(table -> !table.equals(vocabulary.main()))
                            .isPresent()));
    return Stream.concat(Stream.of(items), supporting).toList();
  }

  private void checkKeys() {
    if (!vocabulary.unknownKeys().isEmpty()) {
      throw new InputException(
          "--column: the problem %s has no column \"%s\"; it has %s"
              .formatted(
                  vocabulary.id(),
                  vocabulary.unknownKeys().getFirst(),
                  schema.tables().stream()
                      .flatMap(table ->
                          table.columns().stream()
                              .map(field ->
                                  (table.equals(vocabulary.main()) ? "" : table.key() + ".")
                                      + field.key()))
                      .collect(Collectors.joining(", "))));
    }
  }

  private void addBinFile(Format.Source file, Vocabularies vocabularies) {
    try {
      blocks.addBins(
          sheets(file, vocabularies).stream().filter(sheet -> !sheet.hidden()).toList(),
          file.name());
    } catch (InputException e) {
      throw e.in(file.name());
    }
    if (!options.containsKey(ReadOption.BINS)) {
      notes.add("the bins are read from " + file.name());
    }
  }

  private Fields data() {
    List<BlockReader> readers = readers();
    BlockReader items = readers.getFirst();
    // Two files may have been saved with different decimal marks.
    Map<String, DecimalMark> marks = new HashMap<>();
    Function<BlockReader, DecimalMark> markOf =
        reader ->
            marks.computeIfAbsent(
                reader.block().file(),
                _ -> new DecimalMark(options, reader.block().sheet().separator(), notes::add));
    readers.forEach(reader -> reader.showNumbers(markOf.apply(reader)));
    values.showNumbers(markOf.apply(items));
    Fields data = Fields.of("problem", vocabulary.id());
    Map<String, Object> tables = new LinkedHashMap<>();
    for (BlockReader reader : readers) {
      Schema.Table table = reader.block().table();
      List<Fields> rows =
          reader
              .block()
              .within(() -> reader.read(markOf.apply(reader), table.equals(vocabulary.main())));
      tables.put(table.key(), DistinctIds.of(rows, notes::add));
    }
    for (var value :
        values
            .read(
                markOf.apply(items),
                (field, unit) -> items.checkUnit(unit, field.key() + " is", items.usedColumns()))
            .entrySet()) {
      data =
          value.getKey().type() == Schema.Type.NUMBERS && !schema.fields().contains(value.getKey())
              ? Given.withCapacity(data, schema, List.of((BigDecimal) value.getValue()))
              : Given.with(data, value.getKey().key(), value.getValue());
    }
    readers.stream().skip(1).forEach(bins -> checkUnits(items, bins));
    for (var table : tables.entrySet()) {
      if (data.has(table.getKey())) {
        throw new InputException(
            "there is both a capacity and a table of " + table.getKey() + "; remove one");
      }
      data = data.with(table.getKey(), table.getValue());
    }
    checkComplete(data);
    return data;
  }

  /** A reader for each table that is there, the items first. */
  private List<BlockReader> readers() {
    Block items = blocks.of(vocabulary.main()).orElseThrow();
    List<BlockReader> readers = new ArrayList<>();
    int dimensions =
        Given.capacityColumn(schema).filter(values::has).isPresent()
            ? 1
            : Given.capacity(options).size();
    List<String> shared = List.of();
    for (Schema.Table table : schema.tables().subList(1, schema.tables().size())) {
      Optional<Block> block = blocks.of(table);
      if (block.isPresent()) {
        BlockReader bins = reader(block.get(), 0, Columns.dimensionWords(items.header()));
        readers.add(bins);
        dimensions = bins.dimensions().size();
        shared = Columns.words(block.get().header(), bins.dimensions());
      }
    }
    readers.addFirst(reader(items, dimensions, shared));
    int found = readers.getFirst().dimensions().size();
    if (options.containsKey(ReadOption.CAPACITY)
        && found > 0
        && found != Given.capacity(options).size()) {
      throw items
          .header()
          .cells()
          .fault(
              "--capacity gives %s numbers, one for each dimension, but the items have %s; write a decimal with a point"
                  .formatted(Given.capacity(options).size(), found));
    }
    return readers;
  }

  private BlockReader reader(Block block, int dimensions, List<String> shared) {
    return block.within(() -> {
      BlockReader reader =
          new BlockReader(
              block, Columns.of(block.header(), vocabulary, dimensions, shared), notes::add);
      reader.accountForOtherColumns(vocabulary, values);
      return reader;
    });
  }

  private static void checkUnits(BlockReader items, BlockReader bins) {
    for (int i = 0; i < Math.min(items.dimensions().size(), bins.dimensions().size()); i++) {
      items.checkUnit(
          bins.unit(bins.dimensions().get(i)), "the bins are", List.of(items.dimensions().get(i)));
    }
  }

  private void checkComplete(Fields data) {
    if (Boolean.parseBoolean(options.get(ReadOption.PARTIAL))) {
      return;
    }
    if (Given.capacityColumn(schema).isPresent()
        && !data.has(schema.tables().get(1).key())
        && !options.containsKey(ReadOption.CAPACITY)) {
      throw new InputException(
          "the table lists only items; give the bin with --capacity, or a table of bins with --bins");
    }
    List<String> missing =
        schema.fields().stream()
            .filter(field ->
                field.required() && !values.has(field) && !Given.has(field, schema, options))
            .map(Schema.Field::key)
            .toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          "a table for %s also needs %s; give each in a row above the headings, or as in --value %s=VALUE"
              .formatted(vocabulary.id(), String.join(", ", missing), missing.getFirst()));
    }
  }
}
