package org.packwright.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.Sheet;

/** Finds the blocks of a source and settles which of the variant's tables each one is. */
final class Blocks {
  private static final int MOST_REMARKS = 10;

  private final Vocabulary vocabulary;
  private final SingleValues values;
  private final Consumer<String> notes;
  private final List<Block> found = new ArrayList<>();

  Blocks(Vocabulary vocabulary, SingleValues values, Consumer<String> notes) {
    this.vocabulary = vocabulary;
    this.values = values;
    this.notes = notes;
  }

  /** Scans the sheets that hold the items, and perhaps more. */
  void addMain(List<Sheet> sheets) {
    if (sheets.isEmpty()) {
      throw new InputException("no visible sheet is left to list the items; name one with --sheet");
    }
    List<SheetScan> scans =
        sheets.stream().map(sheet -> new SheetScan(vocabulary, values, sheet, "")).toList();
    scans.forEach(scan -> found.addAll(scan.blocks()));
    if (found.stream().anyMatch(block -> !block.rows().isEmpty())) {
      found.removeIf(block -> block.rows().isEmpty() && !block.captioned());
    }

    for (int i = 0; i < sheets.size(); i++) {
      SheetScan scan = scans.get(i);
      if (found.isEmpty()
          && (i == sheets.size() - 1 || scan.outside().stream().anyMatch(Cells::hasNumber))) {
        found.add(Headless.of(vocabulary, sheets.get(i), scan.outside(), notes));
      } else {
        tellOfNumbersOutside(sheets.get(i), scan);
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

  private void tellOfNumbersOutside(Sheet sheet, SheetScan scan) {
    scan.outside().stream()
        .filter(row -> row.values().toString().chars().anyMatch(Character::isDigit))
        .limit(MOST_REMARKS)
        .forEach(row ->
            notes.accept(
                scan.blocks().isEmpty()
                    ? "the sheet "
                        + Cells.quoted(sheet.name())
                        + " has no known headings and is left out"
                    : "line " + row.line() + " stands above the headings and is left out"));
  }

  /** Scans sheets that the user gave as the bins: a table of them, or the variant's values. */
  void addBins(List<Sheet> sheets, String file) {
    List<Schema.Table> tables = vocabulary.schema().tables();
    int before = found.size() + values.count();
    for (Sheet sheet : sheets) {
      if (tables.size() == 1) {
        values.offerLimits(sheet);
        continue;
      }
      for (Block block : new SheetScan(vocabulary, values, sheet, file).blocks()) {
        found.add(block.as(vocabulary.header(tables.get(1), block.header().cells())));
      }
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
          second.file().isEmpty()
              ? "there are two tables of %s, in %s and in %s; %s"
                  .formatted(table.key(), blocks.getFirst().place(), second.place(), advice)
              : "there are %s both in this file and in %s".formatted(table.key(), second.file()));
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
