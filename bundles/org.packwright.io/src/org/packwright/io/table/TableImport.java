package org.packwright.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.Schema;
import org.packwright.io.ReadOption;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.DecimalMark;
import org.packwright.io.sheet.Separated;
import org.packwright.io.sheet.Sheet;
import org.packwright.io.sheet.Workbook;

/** Makes an instance of the sheets of one source. */
final class TableImport {
  private final Format.Source source;
  private final Map<String, String> options;
  private final Vocabulary vocabulary;
  private final Schema schema;

  private final SingleValues values;
  private final Blocks blocks;

  private TableImport(Format.Source source, Vocabulary vocabulary) {
    this.source = source;
    this.options = source.options();
    this.vocabulary = vocabulary;
    this.schema = vocabulary.schema();
    this.values = new SingleValues(schema);
    this.blocks = new Blocks(vocabulary, values, source);
  }

  /** Reads a source as the tables of whichever variant they suit. */
  static Instance read(Format.Source source, Vocabularies vocabularies) {
    Fields data = data(source, vocabularies);
    if (!source.options().containsKey(ReadOption.BINS)) {
      Companion.bins(source)
          .ifPresent(file -> source.remark(0, "the bins are read from " + file.name()));
    }
    return new Instance("", data);
  }

  /** Reads a source as the tables of a format's own schema. */
  static Fields read(Format.Source source, Schema schema) {
    String id = source.options().getOrDefault(ReadOption.PROBLEM, Vocabularies.USUAL_VARIANT);
    return data(
            source,
            new Vocabularies(
                Stream.of(new Vocabulary(id, schema, source.options())), source.options()))
        .without(ReadOption.PROBLEM);
  }

  /** Whether a sheet's name says that it holds single values. */
  static boolean isOfValues(Sheet sheet) {
    return List.of(TableExport.VALUES_SHEET, "settings", "parameters", "options", "einstellungen")
        .contains(Heading.of(sheet.name()).word());
  }

  private static Fields data(Format.Source source, Vocabularies vocabularies) {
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
    byLimits
        .getOrDefault(true, List.of())
        .forEach(sheet -> reading.values.offerLimits(new Origin(source, sheet, false)));
    List<Sheet> others = byLimits.getOrDefault(false, List.of());
    List<Sheet> main =
        chosen(source, all).map(sheet -> reading.withSupporting(sheet, others)).orElse(others);
    Optional<Format.Source> binFile =
        binSheet.isPresent() ? Optional.empty() : Companion.bins(source);
    List<Origin> bins =
        binFile
            .map(file ->
                inFile(
                    file,
                    () ->
                        sheets(file, vocabularies).stream()
                            .filter(sheet -> !sheet.hidden())
                            .map(sheet -> new Origin(file, sheet, true))
                            .toList()))
            .orElseGet(
                () -> binSheet.stream().map(sheet -> new Origin(source, sheet, false)).toList());
    Set<String> shared =
        SharedDimensions.addTo(
            reading.vocabulary,
            Stream.concat(main.stream(), bins.stream().map(Origin::sheet)).toList());
    reading.blocks.addMain(main);
    if (binFile.isPresent() || binSheet.isPresent()) {
      reading.addBins(bins, binFile);
    }
    Fields data = reading.data(shared);
    FileSource.markReadAsTables(source);
    return data;
  }

  private void addBins(List<Origin> sheets, Optional<Format.Source> file) {
    try {
      blocks.addBins(sheets);
    } catch (InputException e) {
      throw file.map(other -> e.in(other.name())).orElse(e);
    }
  }

  private static <T> T inFile(Format.Source file, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw e.in(file.name());
    }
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
                isOfValues(sheet)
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
                              .map(field -> vocabulary.prefix(table) + field.key()))
                      .collect(Collectors.joining(", "))));
    }
  }

  private Fields data(Set<String> sharedDimensions) {
    List<BlockReader> readers =
        new SettledTables(vocabulary, values, options)
            .of(blocks).stream()
                .map(block -> new BlockReader(block, block.table().equals(vocabulary.main())))
                .toList();
    tellOfDimensions(readers.getFirst().block(), sharedDimensions);
    // Two files may have been saved with different decimal marks.
    Map<Boolean, DecimalMark> marks = new HashMap<>();
    Function<Origin, DecimalMark> markOf =
        origin ->
            marks.computeIfAbsent(
                origin.beside(), _ -> new DecimalMark(options, origin.sheet().separator()));
    readers.forEach(reader -> reader.showNumbers(markOf.apply(reader.block().origin())));
    values.showNumbers(markOf);
    UnitConversion units = new UnitConversion(schema, source);
    Optional<BlockReader> stock =
        readers.stream()
            .skip(1)
            .filter(reader -> Conventions.material(reader.block().table()).isPresent())
            .findFirst();
    Materials materials =
        new Materials(readers.getFirst().materials(), stock.map(BlockReader::materials));
    Fields data = Fields.of(ReadOption.PROBLEM, vocabulary.id());
    for (BlockReader reader : readers) {
      Block block = reader.block();
      List<Fields> rows =
          block
              .origin()
              .within(() -> {
                List<Fields> read = reader.read(markOf.apply(block.origin()), units);
                return reader.equals(readers.getFirst())
                    ? materials.ofItems(read)
                    : stock.filter(reader::equals).isPresent() ? materials.ofStock(read) : read;
              });
      data = data.with(block.table().key(), DistinctIds.of(rows, block));
    }
    data = new Given(schema, source, units).apply(data, values.read(markOf));
    checkComplete(data);
    return valuesFirst(data);
  }

  private static void tellOfDimensions(Block items, Set<String> shared) {
    List<Integer> columns =
        Conventions.size(items.table()).map(items.header()::columnsOf).orElse(List.of());
    if (columns.stream()
        .anyMatch(column -> shared.contains(items.header().heading(column).core()))) {
      items.remark(
          "items and bins share the columns %s, so these are the dimensions; name with --ignore any that does not add up in a bin"
              .formatted(items.header().names(columns)));
    }
  }

  /** People who read the JSON form look for the single values at its top. */
  private Fields valuesFirst(Fields data) {
    Map<String, Object> entries = data.asMap();
    schema.tables().stream()
        .map(Schema.Table::key)
        .filter(entries::containsKey)
        .forEach(key -> entries.put(key, Objects.requireNonNull(entries.remove(key))));
    return Fields.from(entries, 0);
  }

  private void checkComplete(Fields data) {
    if (Boolean.parseBoolean(options.get(ReadOption.PARTIAL))) {
      return;
    }
    String bins = Conventions.bins(schema).map(Schema.Table::key).orElse("");
    if (Conventions.capacity(schema).isPresent()
        && (!data.has(bins)
            || data.rows(bins).stream().noneMatch(bin -> bin.has(ReadOption.CAPACITY)))) {
      throw new InputException(
          (data.has(bins) && data.rows(bins).isEmpty()
                  ? "the table of bins has no rows"
                  : "the table lists only items")
              + "; give the bin with --capacity, or a table of bins with --bins");
    }
    List<String> missing =
        schema.fields().stream()
            .filter(field -> field.required() && DottedKeys.get(data, field.key()).isEmpty())
            .map(Schema.Field::key)
            .toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          "a table for %s also needs %s; give each in a row above the headings, or as in --value %s=VALUE"
              .formatted(vocabulary.id(), String.join(", ", missing), missing.getFirst()));
    }
  }
}
