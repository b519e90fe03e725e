package org.packwright.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.DecimalMark;

/**
 * Reads a block whose columns are settled as the rows of a variant's table, without their
 * materials.
 */
final class BlockReader {
  private final Block block;
  private final Header header;
  private final boolean ofItems;
  private final Map<Schema.Field, List<Integer>> columns = new LinkedHashMap<>();
  private final Map<Integer, CellValue> readers = new HashMap<>();
  private final Set<Schema.Field> defaulted = new HashSet<>();
  private int line;

  BlockReader(Block block, boolean ofItems) {
    this.block = block;
    this.header = block.header();
    this.ofItems = ofItems;
    header.claims().keySet().stream()
        .filter(field -> !Conventions.isMaterial(field))
        .forEach(field -> columns.put(field, block.header().columnsOf(field)));
  }

  Block block() {
    return block;
  }

  MaterialCells materials() {
    return new MaterialCells(
        block, Conventions.material(block.table()).map(header::columnsOf).orElse(List.of()));
  }

  void showNumbers(DecimalMark mark) {
    columns.forEach((field, where) -> {
      if (CellValue.isNumeric(field)) {
        for (int column : where) {
          block
              .rows()
              .forEach(row -> mark.observe(row.get(column), field.type() == Schema.Type.WHOLE));
        }
      }
    });
  }

  /** The rows, each column in one unit, which is noted. */
  List<Fields> read(DecimalMark mark, UnitConversion units) {
    columns.forEach((field, where) -> {
      for (int column : where) {
        CellValue reader =
            new CellValue(
                field,
                mark,
                header.heading(column).unit(),
                block.cells(column),
                text -> block.origin().remark(line, text));
        readers.put(column, reader);
        units.state(block.table().key(), field, where.indexOf(column), reader.unit());
      }
    });
    List<Fields> read = new ArrayList<>(block.rows().size());
    Map<String, Object> entries = new LinkedHashMap<>();
    for (Cells row : block.rows()) {
      line = row.line();
      entries.clear();
      columns.forEach((field, where) -> {
        if (!isEmpty(row, field, where)) {
          entries.put(field.key(), value(field, where, row));
        } else if (field.required() && !standsIn(row)) {
          throw row.fault(
              "the " + header.name(where.getFirst()) + " is empty" + hintForCaption(row));
        } else if (hasTellingDefault(field) && defaulted.add(field)) {
          block
              .origin()
              .remark(
                  line,
                  "the "
                      + header.name(where.getFirst())
                      + " is empty, and such cells take the default");
        }
      });
      // A line of another file would be taken for one of the main file.
      read.add(Fields.from(entries, block.origin().beside() ? 0 : line));
    }
    return read;
  }

  /** An empty count is 1, and so is the price of a bin that was perhaps meant to be free. */
  private boolean hasTellingDefault(Schema.Field field) {
    return ofItems ? field.type() == Schema.Type.WHOLE : field.key().equals("cost");
  }

  private String hintForCaption(Cells row) {
    return row.filled().length == 1
            && Conventions.material(block.table()).isPresent()
            && !row.hasNumber()
        ? "; if this names the material of the rows below, write "
            + Cells.quoted("Material: " + row.text(row.filled()[0]))
        : "";
  }

  /** Whether a free-form value may replace a required one; the variant will know. */
  private boolean standsIn(Cells row) {
    return columns.entrySet().stream()
        .anyMatch(entry ->
            entry.getKey().type() == Schema.Type.JSON
                && !isEmpty(row, entry.getKey(), entry.getValue()));
  }

  private static boolean isEmpty(Cells row, Schema.Field field, List<Integer> where) {
    for (int column : where) {
      if (!CellValue.leavesOpen(field, row.get(column))) {
        return false;
      }
    }
    return true;
  }

  private Object value(Schema.Field field, List<Integer> where, Cells row) {
    Object[] values = new Object[where.size()];
    for (int i = 0; i < values.length; i++) {
      int column = where.get(i);
      try {
        values[i] = Objects.requireNonNull(readers.get(column)).of(row.get(column));
      } catch (InputException e) {
        throw row.fault(header.name(column) + ": " + e.problem());
      }
    }
    return field.type() == Schema.Type.NUMBERS ? List.of(values) : values[0];
  }
}
