package org.packwright.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.Sheet;

/** Parts a sheet into its tables, its single values, and the titles and footers around them. */
final class SheetScan {
  private static final int HEAD_ROWS = 60;

  private final Vocabulary vocabulary;
  private final SingleValues values;
  private final Sheet sheet;
  private final String file;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Cells> outside = new ArrayList<>();

  SheetScan(Vocabulary vocabulary, SingleValues values, Sheet sheet, String file) {
    this.vocabulary = vocabulary;
    this.values = values;
    this.sheet = sheet;
    this.file = file;
    scan();
  }

  /** The tables. A heading with no numbers under it is a title, unless there is nothing else. */
  List<Block> blocks() {
    List<Block> filled =
        blocks.stream()
            .filter(block -> block.captioned() || block.rows().stream().anyMatch(Cells::hasNumber))
            .toList();
    return filled.isEmpty() && !blocks.isEmpty() ? List.of(blocks.getLast()) : filled;
  }

  /** The rows above the first table that are no single values; all such rows, without a table. */
  List<Cells> outside() {
    return outside;
  }

  private void scan() {
    List<Cells> current = outside;
    boolean amongValues = false;
    int seen = 0;
    for (Cells row : sheet.rows()) {
      boolean apart = current.isEmpty() ? blocks.isEmpty() : row.afterGap() || amongValues;
      boolean aboveTables = blocks.isEmpty() && seen++ < HEAD_ROWS;
      amongValues = (aboveTables || apart) && values.offer(row, !blocks.isEmpty());
      if (amongValues) {
        continue;
      }
      Optional<Header> header =
          aboveTables || !row.hasNumber() ? vocabulary.bestHeader(row) : Optional.empty();
      if (header.isPresent() && opensTable(header.get(), current)) {
        current = open(header.get(), current);
      } else {
        current.add(row);
      }
    }
  }

  /** Within a table, a lone word such as "Weight" is an item's name rather than a new header. */
  private boolean opensTable(Header header, List<Cells> above) {
    if (blocks.isEmpty() || above.isEmpty()) {
      return true;
    }
    boolean setOff = header.cells().afterGap() || caption(above).isPresent();
    return header.isComplete() && (setOff || header.score() > 1 || repeats(header));
  }

  private boolean repeats(Header header) {
    return !blocks.isEmpty()
        && blocks.getLast().header().cells().values().equals(header.cells().values());
  }

  private Optional<Schema.Table> caption(List<Cells> above) {
    int[] filled = above.isEmpty() ? new int[0] : above.getLast().filled();
    return filled.length == 1
        ? vocabulary.tableCalled(above.getLast().text(filled[0]))
        : Optional.empty();
  }

  private List<Cells> open(Header header, List<Cells> above) {
    Optional<Schema.Table> caption = caption(above);
    if (caption.isPresent()) {
      above.removeLast();
    } else if (repeats(header)) {
      // Printed and joined lists repeat their header.
      return above;
    } else if (blocks.isEmpty()) {
      caption = vocabulary.tableCalled(sheet.name());
    }
    Header own = caption.map(table -> vocabulary.header(table, header.cells())).orElse(header);
    blocks.add(new Block(own, new ArrayList<>(), caption.isPresent(), sheet, file));
    return blocks.getLast().rows();
  }
}
