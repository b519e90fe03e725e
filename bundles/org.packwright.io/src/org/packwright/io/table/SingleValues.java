package org.packwright.io.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.DecimalMark;
import org.packwright.io.sheet.Sheet;

/**
 * The single values that a sheet states beside its tables: as a row {@code Kerf; 4}, as a cell
 * {@code Kerf: 4} or {@code Kerf 4 mm}, or as a column that repeats one value.
 */
final class SingleValues {
  private static final Pattern PAIR =
      Pattern.compile("#? *+([^:=]{1,60}+(?=[:=])|\\D{1,60}(?= \\d))[:= ] *+(.+)");
  private static final List<String> CAPACITY_NAMES =
      List.of(
          "capacity",
          "bincapacity",
          "binsize",
          "binlength",
          "stocklength",
          "stocksize",
          "barlength",
          "rollwidth");

  private final Map<String, Schema.Field> byName = new HashMap<>();
  private final Map<Schema.Field, Stated> stated = new LinkedHashMap<>();
  private final List<Schema.Field> limits;
  private final Consumer<String> notes;

  /** A value with its place, and the unit in its label. */
  record Stated(Object cell, int line, String unit) {}

  SingleValues(Schema schema, Consumer<String> notes) {
    this.notes = notes;
    this.limits = Given.limits(schema);
    schema
        .fields()
        .forEach(field -> Heading.namesOf(field).forEach(name -> byName.putIfAbsent(name, field)));
    Given.capacityColumn(schema)
        .ifPresent(field -> CAPACITY_NAMES.forEach(name -> byName.putIfAbsent(name, field)));
  }

  /** Takes a row if it states a value. One below a table could be an item, so the user is told. */
  boolean offer(Cells row, boolean belowTable) {
    return offer(row, byName, belowTable);
  }

  private boolean offer(Cells row, Map<String, Schema.Field> names, boolean belowTable) {
    int[] filled = row.filled();
    String label = row.text(filled[0]);
    Object cell = row.get(filled[filled.length - 1]);
    if (filled.length == 1) {
      Matcher pair = PAIR.matcher(label);
      if (!pair.matches()) {
        return false;
      }
      label = pair.group(1);
      cell = pair.group(2);
    } else if (filled.length > 2 || row.isNumeric(filled[0])) {
      return false;
    }
    Heading heading = Heading.of(label);
    Schema.Field field = names.get(heading.word());
    // "Capacity; Cost" is a header.
    if (field == null
        || (CellValue.isNumeric(field) && !new Cells(0, List.of(cell), false).hasNumber())) {
      return false;
    }
    put(field, new Stated(cell, row.line(), heading.unit()));
    if (belowTable) {
      notes.accept("line " + row.line() + " is read as the value of " + field.key());
    }
    return true;
  }

  /**
   * Whether a sheet's name says that it describes the variant's one kind of bin, such as "Truck".
   */
  boolean isOfLimits(String sheet) {
    String core = Heading.of(sheet).core();
    return limits.stream()
        .flatMap(field -> Stream.of("bins", field.key().substring(0, field.key().indexOf('.'))))
        .anyMatch(name -> Heading.of(name).core().equals(core));
  }

  /**
   * Takes a sheet that describes that bin, in rows of name and value or in one row below headings.
   */
  void offerLimits(Sheet sheet) {
    Map<String, Schema.Field> names = new HashMap<>(byName);
    limits.forEach(field ->
        names.putIfAbsent(
            Heading.of(field.key().substring(field.key().indexOf('.'))).word(), field));
    Cells headings = new Cells(0, List.of(), false);
    for (Cells row : sheet.rows()) {
      if (offer(row, names, false)) {
        continue;
      }
      if (!row.hasNumber()) {
        headings = row;
        continue;
      }
      for (int column : row.filled()) {
        Heading heading = Heading.of(headings.text(column));
        Schema.Field field = names.getOrDefault(heading.word(), names.get(heading.core()));
        if (field != null) {
          put(field, new Stated(row.get(column), row.line(), heading.unit()));
        } else if (row.isNumeric(column)) {
          notes.accept(
              "among the limits, "
                  + Cells.quoted(row.get(column))
                  + " in line "
                  + row.line()
                  + " is left out");
        }
      }
    }
  }

  /** Takes a column if its heading names a single value. */
  boolean offerColumn(Header header, int column, List<Cells> rows) {
    Heading heading = Heading.of(header.cells().text(column));
    Schema.Field field = byName.get(heading.word());
    if (field == null) {
      return false;
    }
    rows.stream()
        .filter(row -> !row.isEmpty(column))
        .forEach(row -> put(field, new Stated(row.get(column), row.line(), heading.unit())));
    return true;
  }

  private void put(Schema.Field field, Stated value) {
    Stated earlier = stated.putIfAbsent(field, value);
    if (earlier != null && !earlier.cell().equals(value.cell())) {
      throw new InputException(
          value.line(),
          "there can be only one %s, but it is %s here and %s in line %s"
              .formatted(
                  field.key(),
                  Cells.quoted(value.cell()),
                  Cells.quoted(earlier.cell()),
                  earlier.line()));
    }
  }

  int count() {
    return stated.size();
  }

  boolean has(Schema.Field field) {
    return stated.containsKey(field);
  }

  void showNumbers(DecimalMark mark) {
    stated.forEach((field, value) -> {
      if (CellValue.isNumeric(field)) {
        mark.observe(value.cell(), field.type() == Schema.Type.WHOLE);
      }
    });
  }

  /** The values; each one's unit, or an empty text, goes to the consumer. */
  Map<Schema.Field, Object> read(DecimalMark mark, BiConsumer<Schema.Field, String> units) {
    Map<Schema.Field, Object> values = new LinkedHashMap<>();
    stated.forEach((field, value) -> {
      CellValue reader = new CellValue(field, mark, value.unit());
      try {
        values.put(field, reader.of(value.cell()));
      } catch (InputException e) {
        throw new InputException(value.line(), field.key() + ": " + e.problem());
      }
      units.accept(field, reader.unit());
    });
    return values;
  }
}
