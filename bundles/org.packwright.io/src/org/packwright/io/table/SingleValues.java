package org.packwright.io.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Schema;
import org.packwright.io.ReadOption;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.DecimalMark;

/**
 * The single values that sheets state beside their tables: in rows above, below or to the right of
 * them, or as a column that repeats one value.
 */
final class SingleValues {
  /** Settings that are also what people call the things they cut. */
  private static final Set<String> ALSO_ITEMS = Set.of("trim", "edgetrim", "sidetrim", "knives");

  private final SettingNames names;
  private final Map<Schema.Field, Stated> stated = new LinkedHashMap<>();
  private final List<Schema.Field> limits;

  /** A value with its place, and the unit beside it or in its label. */
  private record Stated(Object cell, String unit, Origin origin, int line) {}

  SingleValues(Schema schema) {
    names = new SettingNames(schema);
    limits = Conventions.limits(schema);
  }

  SettingNames names() {
    return names;
  }

  /**
   * Takes a row that could also be an item, if it is just a label and a value.
   *
   * @param itemsAreAlike whether items too may have just a name and a number
   */
  boolean offerAmongItems(Cells row, Origin origin, boolean itemsAreAlike) {
    List<LabelledValue> pairs = LabelledValue.in(row);
    if (pairs.size() != 1 || !pairs.getFirst().fills(row)) {
      return false;
    }
    LabelledValue pair = pairs.getFirst();
    boolean mayBeItem =
        itemsAreAlike
            && pair.last() > pair.first()
            && !pair.label().endsWith(":")
            && ALSO_ITEMS.contains(pair.heading().word());
    return !mayBeItem && take(names.fieldOf(pair.heading()), pair, row, origin);
  }

  /** Takes what a row above the headings states, and returns the rest of it. */
  Cells takeAboveTable(Cells row, Origin origin) {
    Cells rest = row;
    for (LabelledValue pair : LabelledValue.in(row)) {
      // "Stock length, 6000, 4800" must not pass for the first of them.
      boolean whole = !row.isNumeric(pair.last() + 1);
      Optional<Schema.Field> field =
          pair.isNumeric()
              ? names.fieldAboveTable(pair.heading(), row)
              : names.fieldOf(pair.heading());
      if (whole
          && take(isStockLength(pair, origin) ? names.capacity() : field, pair, row, origin)) {
        rest = without(rest, pair);
      }
    }
    return rest;
  }

  /**
   * Takes a value that stands to the right of a table, beyond an empty column, and returns the rest
   * of its row.
   */
  Cells takeBesideTable(Cells row, Origin origin, IntPredicate emptyColumn) {
    for (LabelledValue pair : LabelledValue.in(row)) {
      if (pair.first() > row.filled()[0]
          && pair.last() == row.values().size() - 1
          && pair.isNumeric()
          && emptyColumn.test(pair.first() - 1)
          && take(names.fieldOf(pair.heading()), pair, row, origin)) {
        origin.remark(
            row.line(), Cells.quoted(pair.label()) + " beside the table is read as a value");
        return without(row, pair);
      }
    }
    return row;
  }

  /** "Stock, 6000" is a length unless the bins come from elsewhere; "Stock 2024" is a title. */
  private static boolean isStockLength(LabelledValue pair, Origin origin) {
    return pair.heading().word().equals("stock")
        && pair.last() > pair.first()
        && !origin.beside()
        && Stream.of(ReadOption.CAPACITY, ReadOption.BINS)
            .noneMatch(origin.file().options()::containsKey);
  }

  private static Cells without(Cells row, LabelledValue pair) {
    Cells rest = row;
    for (int column = pair.first(); column <= pair.last(); column++) {
      rest = rest.with(column, "");
    }
    return rest;
  }

  private boolean take(Optional<Schema.Field> named, LabelledValue pair, Cells row, Origin origin) {
    // "Capacity; Cost" is a header, and "Unit: 4B" a flat.
    Optional<Schema.Field> field =
        named
            .filter(each -> pair.isNumeric() || !CellValue.isNumeric(each))
            .filter(each ->
                !each.key().equals(Conventions.UNIT)
                    || CellValue.unitOfLength(pair.value()).isPresent());
    field.ifPresent(each -> put(each, new Stated(pair.value(), pair.unit(), origin, row.line())));
    return field.isPresent();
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
  void offerLimits(Origin origin) {
    Cells headings = new Cells(0, List.of(), false);
    for (Cells row : origin.sheet().rows()) {
      if (LabelledValue.in(row).stream()
          .anyMatch(pair ->
              pair.fills(row)
                  && take(limitOf(pair.heading(), pair.heading().word()), pair, row, origin))) {
        continue;
      }
      if (!row.hasNumber()) {
        headings = row;
        continue;
      }
      for (int column : row.filled()) {
        Heading heading = Heading.of(headings.text(column));
        Optional<Schema.Field> field =
            limitOf(heading, heading.word())
                .or(() -> limitOf(Heading.of(heading.core()), heading.core()));
        if (field.isPresent()) {
          put(field.get(), new Stated(row.get(column), heading.unit(), origin, row.line()));
        } else if (row.isNumeric(column)) {
          origin.remark(
              row.line(), "among the limits, " + Cells.quoted(row.get(column)) + " is left out");
        }
      }
    }
  }

  private Optional<Schema.Field> limitOf(Heading label, String word) {
    return names
        .fieldOf(label)
        .or(() ->
            limits.stream()
                .filter(field ->
                    Heading.of(field.key().substring(field.key().indexOf('.'))).word().equals(word))
                .findFirst());
  }

  /** Takes a column if its heading names a single value, and its cells can be one. */
  boolean offerColumn(Block block, int column) {
    Heading heading = block.header().heading(column);
    Optional<Schema.Field> field =
        names
            .fieldOf(heading)
            .filter(each -> !each.key().equals(Conventions.UNIT))
            .filter(each -> !ALSO_ITEMS.contains(heading.word()) || block.holdsNumbers(column));
    field.ifPresent(each ->
        block.rows().stream()
            .filter(row -> !row.isEmpty(column))
            .forEach(row ->
                put(
                    each,
                    new Stated(row.get(column), heading.unit(), block.origin(), row.line()))));
    return field.isPresent();
  }

  private void put(Schema.Field field, Stated value) {
    Stated earlier = stated.putIfAbsent(field, value);
    if (earlier != null && !Cells.textOf(earlier.cell()).equals(Cells.textOf(value.cell()))) {
      throw new InputException(
          value.line(),
          "there can be only one %s, but it is %s here and %s in line %s%s"
              .formatted(
                  field.key(),
                  Cells.quoted(value.cell()),
                  Cells.quoted(earlier.cell()),
                  earlier.line(),
                  field.type() == Schema.Type.NUMBERS
                      ? "; list several lengths in a table of stock, or say with --column material=HEADING what tells them apart"
                      : ""));
    }
  }

  int count() {
    return stated.size();
  }

  boolean has(Schema.Field field) {
    return stated.containsKey(field);
  }

  void showNumbers(Function<Origin, DecimalMark> marks) {
    stated.forEach((field, value) -> {
      if (CellValue.isNumeric(field)) {
        marks.apply(value.origin()).observe(value.cell(), field.type() == Schema.Type.WHOLE);
      }
    });
  }

  List<Setting> read(Function<Origin, DecimalMark> marks) {
    List<Setting> settings = new ArrayList<>();
    stated.forEach((field, value) ->
        settings.add(
            value
                .origin()
                .within(() -> {
                  try {
                    return Setting.of(
                        field,
                        value.cell(),
                        value.unit(),
                        marks.apply(value.origin()),
                        text -> value.origin().remark(value.line(), text));
                  } catch (InputException e) {
                    throw new InputException(value.line(), field.key() + ": " + e.problem());
                  }
                })));
    return settings;
  }
}
