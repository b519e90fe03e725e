package org.packwright.io.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.DecimalMark;
import org.packwright.io.sheet.Sheet;
import org.packwright.io.sheet.Units;

/** Reads a block as the rows of a variant's table. */
final class BlockReader {
  private final Block block;
  private final Header header;
  private final Map<Schema.Field, List<Integer>> columns;
  private final List<Cells> rows;
  private final Consumer<String> notes;
  private final Map<Integer, CellValue> readers = new HashMap<>();
  private final Set<Schema.Field> defaulted = new HashSet<>();

  BlockReader(Block block, Map<Schema.Field, List<Integer>> columns, Consumer<String> notes) {
    this.block = block;
    this.header = block.header();
    this.columns = columns;
    this.notes = notes;
    this.rows = Trailer.strip(block.rows(), columns, notes);
  }

  Block block() {
    return block;
  }

  /** The columns of the table's list of numbers, such as an item's size. */
  List<Integer> dimensions() {
    return columns.entrySet().stream()
        .filter(entry -> entry.getKey().type() == Schema.Type.NUMBERS)
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(List.of());
  }

  /** The unit of a column that has been read, or an empty text. */
  String unit(int column) {
    return Optional.ofNullable(readers.get(column)).map(CellValue::unit).orElse("");
  }

  /** Refuses a unit that none of the columns has, where one has another of its kind. */
  void checkUnit(String unit, String owner, Collection<Integer> among) {
    if (among.stream().map(this::unit).noneMatch(unit::equals)) {
      for (int column : among) {
        if (Units.clash(unit(column), unit)) {
          throw header
              .cells()
              .fault(
                  "the %s is in %s, but %s in %s; units are not converted"
                      .formatted(header.name(column), unit(column), owner, unit));
        }
      }
    }
  }

  /** The columns that hold a field. */
  List<Integer> usedColumns() {
    return columns.values().stream().flatMap(List::stream).toList();
  }

  /** Takes single values from the columns that hold no field, and tells of the others. */
  void accountForOtherColumns(Vocabulary vocabulary, SingleValues values) {
    Set<Integer> known = new HashSet<>(vocabulary.ignored(header.cells()));
    known.addAll(usedColumns());
    int width = header.cells().values().size();
    for (Cells row : rows) {
      if (row.values().size() > width && block.sheet().separator() != Sheet.WORKBOOK) {
        throw row.fault(
            "the row has %s cells, but there are %s headings%s"
                .formatted(
                    row.values().size(),
                    width,
                    block.sheet().separator() == ','
                        ? "; a name or a number with a comma in it needs quotes"
                        : ""));
      }
      width = Math.max(width, row.values().size());
    }
    List<Integer> unknown = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      int at = column;
      if (!known.contains(at)
          && rows.stream().anyMatch(row -> !row.isEmpty(at))
          && !values.offerColumn(header, at, rows)) {
        unknown.add(at);
      }
    }
    Columns.checkCounts(
        header, block.table().equals(vocabulary.main()), rows, columns.keySet(), unknown);
    if (!unknown.isEmpty()) {
      notes.accept(
          unknown.size() == 1
              ? "the " + header.name(unknown.getFirst()) + " is left out"
              : "the columns " + header.names(unknown) + " are left out");
    }
  }

  void showNumbers(DecimalMark mark) {
    columns.forEach((field, where) -> {
      if (CellValue.isNumeric(field)) {
        for (int column : where) {
          rows.forEach(row -> mark.observe(row.get(column), field.type() == Schema.Type.WHOLE));
        }
      }
    });
  }

  List<Fields> read(DecimalMark mark, boolean main) {
    List<Fields> read = new ArrayList<>(rows.size());
    Map<String, Object> entries = new LinkedHashMap<>();
    for (Cells row : rows) {
      entries.clear();
      columns.forEach((field, where) -> {
        if (!isEmpty(row, where)) {
          entries.put(field.key(), value(field, where, row, mark));
        } else if (field.required() && !standsIn(row)) {
          throw row.fault("the " + header.name(where.getFirst()) + " is empty");
        } else if (main && field.type() == Schema.Type.WHOLE && defaulted.add(field)) {
          notes.accept(
              "the %s is empty in line %s, and such cells take the default"
                  .formatted(header.name(where.getFirst()), row.line()));
        }
      });
      // A line of another file would be taken for one of the main file.
      read.add(Fields.from(entries, block.file().isEmpty() ? row.line() : 0));
    }
    checkOwnUnits();
    return read;
  }

  /**
   * The edges of a box share one unit. The dimensions of a size need not: each has its own bin's.
   */
  private void checkOwnUnits() {
    List<Integer> plain =
        columns.entrySet().stream()
            .filter(entry -> entry.getKey().type() == Schema.Type.NUMBER)
            .map(entry -> entry.getValue().getFirst())
            .toList();
    for (int one : plain) {
      plain.forEach(
          other -> checkUnit(unit(other), "the " + header.name(other) + " is", List.of(one)));
    }
  }

  /** Whether a free-form value may replace a required one; the variant will know. */
  private boolean standsIn(Cells row) {
    return columns.entrySet().stream()
        .anyMatch(
            entry -> entry.getKey().type() == Schema.Type.JSON && !isEmpty(row, entry.getValue()));
  }

  private static boolean isEmpty(Cells row, List<Integer> where) {
    for (int column : where) {
      if (!row.isEmpty(column)) {
        return false;
      }
    }
    return true;
  }

  private Object value(Schema.Field field, List<Integer> where, Cells row, DecimalMark mark) {
    Object[] values = new Object[where.size()];
    for (int i = 0; i < values.length; i++) {
      int column = where.get(i);
      CellValue reader =
          readers.computeIfAbsent(
              column,
              _ -> new CellValue(field, mark, Heading.of(header.cells().text(column)).unit()));
      try {
        values[i] = reader.of(row.get(column));
      } catch (InputException e) {
        throw row.fault(header.name(column) + ": " + e.problem());
      }
    }
    return field.type() == Schema.Type.NUMBERS ? List.of(values) : values[0];
  }
}
