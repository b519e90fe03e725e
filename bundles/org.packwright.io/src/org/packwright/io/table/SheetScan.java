package org.packwright.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;

/** Parts a sheet into its tables, its single values, and the titles and footers around them. */
final class SheetScan {
  private static final int HEAD_ROWS = 60;

  private final Vocabulary vocabulary;
  private final SingleValues values;
  private final Origin origin;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Cells> outside = new ArrayList<>();
  private final List<Cells> head;

  /** The line of the first row that surely holds headings, or 0. */
  private final int headingsLine;

  SheetScan(Vocabulary vocabulary, SingleValues values, Origin origin) {
    this.vocabulary = vocabulary;
    this.values = values;
    this.origin = origin;
    List<Cells> rows = origin.sheet().rows();
    head = rows.subList(0, Math.min(HEAD_ROWS, rows.size()));
    headingsLine =
        head.stream()
            .filter(row ->
                vocabulary.bestHeader(row).filter(Header::isComplete).isPresent()
                    && !isSetting(row))
            .mapToInt(Cells::line)
            .findFirst()
            .orElse(0);
    scan();
  }

  private boolean isSetting(Cells row) {
    return LabelledValue.in(row).stream()
        .anyMatch(pair ->
            pair.isNumeric()
                && pair.first() == row.filled()[0]
                && values.names().fieldOf(pair.heading()).isPresent());
  }

  Origin origin() {
    return origin;
  }

  /** The tables. A heading with no numbers under it is a title, unless there is nothing else. */
  List<Block> blocks() {
    List<Block> filled =
        blocks.stream()
            .filter(block -> block.captioned() || block.rows().stream().anyMatch(Cells::hasNumber))
            .toList();
    return filled.isEmpty() && !blocks.isEmpty() ? List.of(blocks.getLast()) : filled;
  }

  /** The rows of headings that have nothing below them. */
  List<Block> emptyTables() {
    return blocks.stream()
        .filter(block ->
            block.rows().isEmpty() && block.header().isComplete() && block.header().score() > 1)
        .toList();
  }

  /** The rows above the first table that are no single values; all such rows, without a table. */
  List<Cells> outside() {
    return outside;
  }

  private void scan() {
    List<Cells> current = outside;
    boolean amongValues = false;
    int seen = 0;
    for (Cells whole : origin.sheet().rows()) {
      boolean inHead = seen++ < HEAD_ROWS;
      boolean aboveTables = blocks.isEmpty() && inHead;
      Cells row =
          inHead && headingsLine > 0 && whole.line() >= headingsLine
              ? values.takeBesideTable(whole, origin, this::isEmptyColumn)
              : whole;
      if (row.line() < headingsLine || (aboveTables && isSettingsSheet())) {
        row = values.takeAboveTable(row, origin);
        amongValues = row.values().isEmpty();
      } else {
        boolean apart = current.isEmpty() ? blocks.isEmpty() : row.afterGap() || amongValues;
        amongValues =
            (aboveTables || apart || standsBeyondTable(row)) && takeAmongItems(row, amongValues);
      }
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

  private boolean isSettingsSheet() {
    return headingsLine == 0 && TableImport.isOfValues(origin.sheet());
  }

  private boolean isEmptyColumn(int column) {
    return head.stream().allMatch(row -> row.line() < headingsLine || row.isEmpty(column));
  }

  private boolean standsBeyondTable(Cells row) {
    return !blocks.isEmpty()
        && row.isEmpty(0)
        && row.filled()[0] > blocks.getLast().header().cells().values().size();
  }

  /** A value below a table could be an item, so the user is told. */
  private boolean takeAmongItems(Cells row, boolean afterValue) {
    boolean itemsAreAlike = blocks.isEmpty() ? head.getLast().filled().length == 2 : !afterValue;
    boolean taken = values.offerAmongItems(row, origin, itemsAreAlike);
    if (taken && !blocks.isEmpty()) {
      origin.remark(
          row.line(),
          Cells.quoted(row.get(row.filled()[0]))
              + " is read as a value, not as a row of the table");
    }
    return taken;
  }

  /** Within a table, a lone word such as "Weight" is an item's name rather than a new header. */
  private boolean opensTable(Header header, List<Cells> above) {
    if (blocks.isEmpty() || above.isEmpty()) {
      // Below full headings, "Name, mm, pcs" gives their units.
      return blocks.isEmpty()
          || header.isComplete()
          || blocks.getLast().header().score() <= header.score();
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
      caption = vocabulary.tableCalled(origin.sheet().name());
    } else if (above.isEmpty()
        && header.cells().line() == blocks.getLast().header().cells().line() + 1) {
      // The lower of two rows of headings takes the place of the upper.
      Block upper = blocks.removeLast();
      caption = Optional.of(upper.table()).filter(_ -> upper.captioned());
    }
    Header own = caption.map(table -> vocabulary.header(table, header.cells())).orElse(header);
    List<Cells> rows = new ArrayList<>();
    blocks.add(new Block(own, rows, caption.isPresent(), origin));
    return rows;
  }
}
