package org.packwright.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.Numeral;
import org.packwright.io.sheet.Sheet;

/** Finds the blocks of a source and settles which of the variant's tables each one is. */
final class Blocks {
  private static final int MOST_REMARKS = 10;

  private final Vocabulary vocabulary;
  private final SingleValues values;
  private final Format.Source source;

  private final List<Block> found = new ArrayList<>();

  Blocks(Vocabulary vocabulary, SingleValues values, Format.Source source) {
    this.vocabulary = vocabulary;
    this.values = values;
    this.source = source;
  }

  /** Scans the sheets that hold the items, and perhaps more. */
  void addMain(List<Sheet> sheets) {
    if (sheets.isEmpty()) {
      throw new InputException("no visible sheet is left to list the items; name one with --sheet");
    }
    List<SheetScan> scans =
        sheets.stream().map(sheet -> scan(new Origin(source, sheet, false))).toList();
    scans.forEach(scan -> found.addAll(blocksOf(scan)));
    if (found.stream().anyMatch(block -> !block.rows().isEmpty())) {
      found.removeIf(block -> block.rows().isEmpty() && !block.captioned());
      scans.stream()
          .flatMap(scan -> scan.emptyTables().stream())
          .filter(block -> !block.captioned())
          .forEach(
              block -> block.remark("these headings have no rows below them, and are left out"));
    }
    for (SheetScan scan : scans) {
      if (found.isEmpty()
          && (scan.equals(scans.getLast()) || scan.outside().stream().anyMatch(Cells::hasNumber))) {
        found.add(Headless.of(vocabulary, scan.origin(), scan.outside()));
      } else {
        tellOfNumbersOutside(scan);
      }
    }
    if (found.stream().noneMatch(block -> block.table().equals(vocabulary.main()))) {
      // With a price beside them, items read best as bins; but something must be packed.
      Block first =
          found.stream().filter(block -> !block.captioned()).findFirst().orElse(found.getFirst());
      List<Object> headings = first.header().cells().values();
      found.replaceAll(block ->
          block.captioned() == first.captioned() && block.header().cells().values().equals(headings)
              ? block.as(vocabulary.header(vocabulary.main(), block.header().cells()))
              : block);
    }
  }

  private SheetScan scan(Origin origin) {
    return origin.within(() -> new SheetScan(vocabulary, values, origin));
  }

  private List<Block> blocksOf(SheetScan scan) {
    List<Block> blocks = new ArrayList<>();
    for (Block block : scan.blocks()) {
      blocks.add(
          MaterialCaptions.asColumns(
              block, blocks.isEmpty() ? scan.outside() : List.of(), vocabulary));
    }
    return blocks;
  }

  private void tellOfNumbersOutside(SheetScan scan) {
    List<Cells> rows =
        scan.outside().stream()
            .filter(row ->
                row.values().toString().chars().anyMatch(Character::isDigit)
                    && MaterialCaptions.of(row, vocabulary).isEmpty())
            .limit(MOST_REMARKS)
            .toList();
    if (scan.blocks().isEmpty()
        && !rows.isEmpty()
        && !TableImport.isOfValues(scan.origin().sheet())) {
      scan.origin().remark(0, "it has no known headings and is left out");
      return;
    }
    for (Cells row : rows) {
      String text = IntStream.of(row.filled()).mapToObj(row::text).collect(Collectors.joining(" "));
      String advice =
          LabelledValue.in(row).stream()
              .filter(pair -> Numeral.of(pair.value()).isPresent())
              .filter(pair ->
                  pair.last() > pair.first()
                      || text.matches(".*[:=].*")
                      || values.names().nearest(pair.heading()).isPresent())
              .findFirst()
              .map(pair ->
                  values
                      .names()
                      .nearest(pair.heading())
                      .map(field ->
                          "; if it gives the value \"%s\", call it so".formatted(field.label()))
                      .orElse("; the values that can stand there are " + values.names().usual()))
              .orElse("");
      scan.origin()
          .remark(
              row.line(),
              Cells.quoted(text) + " stands above the headings and is left out" + advice);
    }
  }

  /** Scans sheets that the user gave as the bins: a table of them, or the variant's values. */
  void addBins(List<Origin> sheets) {
    List<Schema.Table> tables = vocabulary.schema().tables();
    int before = found.size() + values.count();
    for (Origin sheet : sheets) {
      if (tables.size() == 1) {
        values.offerLimits(sheet);
        continue;
      }
      SheetScan scan = scan(sheet);
      for (Block block : blocksOf(scan)) {
        found.add(block.as(vocabulary.header(tables.get(1), block.header().cells())));
      }
      tellOfNumbersOutside(scan);
    }
    if (found.size() + values.count() == before) {
      throw new InputException(
          "there is no table of bins in it; it needs a heading such as capacity or length");
    }
  }

  /** The block of a table. */
  Optional<Block> of(Schema.Table table) {
    List<Block> blocks = found.stream().filter(block -> block.table().equals(table)).toList();
    if (blocks.size() > 1) {
      Block second = blocks.get(1);
      boolean sheets = !second.sheet().name().equals(blocks.getFirst().sheet().name());
      String advice =
          sheets
              ? "choose with --sheet and --bins"
              : "put a row \"bins\" above the one that lists the stock";
      throw new InputException(
          !second.origin().beside()
              ? "there are two tables of %s, in %s and in %s; %s"
                  .formatted(table.key(), blocks.getFirst().place(), second.place(), advice)
              : "there are %s both in this file and in %s"
                  .formatted(table.key(), second.origin().file().name()));
    }
    return blocks.stream().findFirst();
  }

  /** Of a workbook's sheets, the one that an option names. */
  static Optional<Sheet> named(List<Sheet> sheets, @Nullable String name) {
    return sheets.stream()
        .filter(sheet -> !sheet.name().isEmpty() && sheet.name().strip().equalsIgnoreCase(name))
        .findFirst();
  }
}
