package org.packwright.io.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.packwright.api.variant.Schema;
import org.packwright.io.ReadOption;

/**
 * The keys to which the import gives a meaning of its own, in any variant's schema that has them.
 */
final class Conventions {
  /** The items' name. Repeated ones are numbered. */
  static final String ID = "id";

  /** A text that several columns may make up, and that ties items to their bins. */
  static final String MATERIAL = "material";

  /** The unit of the lengths that state none, and of all lengths once the instance is read. */
  static final String UNIT = "unit";

  /** The items' own unit, where the lengths had to be converted out of it. */
  static final String PLAN_UNIT = "planUnit";

  /** The most bins of a type, which a word such as "unlimited" leaves open. */
  static final String STOCK = "max";

  /** Lengths along the first dimension. */
  static final List<String> LENGTHS = List.of("kerf", "trim");

  /** The columns of the bins that a single value may fill for all of them. */
  private static final List<String> FOR_ALL_BINS = List.of("trim", "maxItems");

  private static final List<String> COUNTS =
      List.of("count", "qty", "quantity", "demand", "available", "pallets");

  private Conventions() {}

  static Optional<Schema.Table> bins(Schema schema) {
    return schema.tables().stream().skip(1).findFirst();
  }

  private static Optional<Schema.Field> column(Schema.Table table, Predicate<Schema.Field> test) {
    return table.columns().stream().filter(test).findFirst();
  }

  /** The column for a bin's capacity, in a variant that has a table of bins. */
  static Optional<Schema.Field> capacity(Schema schema) {
    return bins(schema)
        .flatMap(table -> column(table, field -> field.key().equals(ReadOption.CAPACITY)));
  }

  static List<Schema.Field> forAllBins(Schema schema) {
    return bins(schema).stream()
        .flatMap(table -> table.columns().stream())
        .filter(field -> FOR_ALL_BINS.contains(field.key()))
        .toList();
  }

  /** In a variant with one kind of bin, the numbers nested in the object that describes it. */
  static List<Schema.Field> limits(Schema schema) {
    return capacity(schema).isPresent()
        ? List.of()
        : schema.fields().stream()
            .filter(field -> CellValue.isNumeric(field) && field.key().contains("."))
            .toList();
  }

  static boolean isMaterial(Schema.Field field) {
    return field.key().equals(MATERIAL) && field.type() == Schema.Type.TEXT;
  }

  static Optional<Schema.Field> material(Schema.Table table) {
    return column(table, Conventions::isMaterial);
  }

  /** A table's list of numbers: an item's size or a bin's capacity. */
  static Optional<Schema.Field> size(Schema.Table table) {
    return column(table, field -> field.type() == Schema.Type.NUMBERS);
  }

  /** How many there are of a row: the copies of an item or the stock of a bin type. */
  static Optional<Schema.Field> count(Schema.Table table) {
    return column(
            table,
            field ->
                field.type() == Schema.Type.WHOLE
                    && List.of("count", STOCK, "copies").contains(field.key()))
        .or(() ->
            column(
                table,
                field ->
                    field.type() == Schema.Type.WHOLE
                        && !Collections.disjoint(Heading.namesOf(field), COUNTS)));
  }
}
