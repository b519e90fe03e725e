package org.packwright.io.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.Schema;
import org.packwright.io.Limits;
import org.packwright.io.ReadOption;
import org.packwright.io.sheet.DecimalMark;

/** What the user gives beside a file of any format: the capacity and single values. */
public final class Given {
  private Given() {}

  /** Whether a format takes its bins from where the option {@code bins} says. */
  public static boolean readsBins(Format format) {
    return format instanceof TableFormat || format instanceof PackingSolverFormat;
  }

  /** Whether the options give anything. */
  public static boolean isAny(Map<String, String> options) {
    return options.containsKey(ReadOption.CAPACITY)
        || !ReadOption.under(ReadOption.VALUE, options).isEmpty();
  }

  /**
   * An instance's data with what the options give. A given value replaces the file's.
   *
   * @throws InputException if the variant has no place for it
   */
  public static Fields apply(Fields data, Schema schema, Map<String, String> options) {
    Fields result = data;
    if (options.containsKey(ReadOption.CAPACITY)) {
      result = withCapacity(result, schema, capacity(options));
    }
    for (var given : ReadOption.under(ReadOption.VALUE, options).entrySet()) {
      Schema.Field field =
          field(schema, given.getKey())
              .orElseThrow(() ->
                  new InputException(
                      "this problem has no value \""
                          + given.getKey()
                          + "\"; it has "
                          + keys(schema.fields())));
      result = with(result, field.key(), value(field, given.getValue()));
    }
    return result;
  }

  /** Whether a variant has a place for all that the options give. */
  static boolean suits(Schema schema, Map<String, String> options) {
    return ReadOption.under(ReadOption.VALUE, options).keySet().stream()
            .allMatch(key -> field(schema, key).isPresent())
        && (!options.containsKey(ReadOption.BINS)
            || schema.tables().size() > 1
            || !limits(schema).isEmpty())
        && (!options.containsKey(ReadOption.CAPACITY)
            || capacityColumn(schema).isPresent()
            || fitsLimits(schema, capacity(options).size()));
  }

  /** Whether the options give a single value. */
  static boolean has(Schema.Field field, Schema schema, Map<String, String> options) {
    return (options.containsKey(ReadOption.CAPACITY) && limits(schema).contains(field))
        || ReadOption.under(ReadOption.VALUE, options).keySet().stream()
            .anyMatch(key -> field(schema, key).equals(Optional.of(field)));
  }

  private static Optional<Schema.Field> field(Schema schema, String key) {
    return schema.fields().stream()
        .filter(field -> Heading.namesOf(field).contains(Heading.of(key).word()))
        .findFirst();
  }

  private static Object value(Schema.Field field, String text) {
    DecimalMark mark = new DecimalMark(Map.of(), ',', _ -> {});
    try {
      return field.type() == Schema.Type.NUMBERS
          ? numbers(text)
          : new CellValue(field, mark, "").of(text.strip());
    } catch (InputException e) {
      throw new InputException("the value given for " + field.key() + ": " + e.problem());
    }
  }

  /** The numbers of {@code --capacity}; none without it. */
  static List<BigDecimal> capacity(Map<String, String> options) {
    String text = options.get(ReadOption.CAPACITY);
    try {
      return text == null ? List.of() : numbers(text);
    } catch (InputException e) {
      throw new InputException("--capacity: " + e.problem());
    }
  }

  private static List<BigDecimal> numbers(String text) {
    return Stream.of(text.split(",", -1))
        .map(part ->
            Limits.number(part.strip())
                .filter(number -> number.signum() >= 0)
                .orElseThrow(() ->
                    new InputException("\"" + text + "\" must be numbers such as 6000 or 2.5,40")))
        .toList();
  }

  /** The column for a bin's capacity, in a variant that has a table of bins. */
  static Optional<Schema.Field> capacityColumn(Schema schema) {
    return schema.tables().stream()
        .skip(1)
        .limit(1)
        .flatMap(table -> table.columns().stream())
        .filter(field -> field.key().equals(ReadOption.CAPACITY))
        .findFirst();
  }

  /** In a variant with one kind of bin, the numbers nested in the object that describes it. */
  static List<Schema.Field> limits(Schema schema) {
    return capacityColumn(schema).isPresent()
        ? List.of()
        : schema.fields().stream()
            .filter(field -> CellValue.isNumeric(field) && field.key().contains("."))
            .toList();
  }

  private static boolean fitsLimits(Schema schema, int count) {
    List<Schema.Field> limits = limits(schema);
    return count <= limits.size() && limits.stream().skip(count).noneMatch(Schema.Field::required);
  }

  static Fields withCapacity(Fields data, Schema schema, List<BigDecimal> capacity) {
    if (capacityColumn(schema).isPresent()) {
      String bins = schema.tables().get(1).key();
      if (data.has(bins) && !data.rows(bins).isEmpty()) {
        throw new InputException(
            "--capacity is for a list of items alone, but this file has bins of its own");
      }
      return data.with(bins, List.of(Fields.of(ReadOption.CAPACITY, capacity)));
    }
    if (!fitsLimits(schema, capacity.size())) {
      throw new InputException("for this problem, --capacity takes " + keys(limits(schema)));
    }
    Fields result = data;
    for (int i = 0; i < capacity.size(); i++) {
      result = with(result, limits(schema).get(i).key(), capacity.get(i));
    }
    return result;
  }

  private static String keys(List<Schema.Field> fields) {
    return fields.isEmpty()
        ? "none"
        : fields.stream().map(Schema.Field::key).collect(Collectors.joining(", "));
  }

  /** Sets a value whose key may be dotted. */
  static Fields with(Fields data, String key, Object value) {
    int dot = key.indexOf('.');
    if (dot < 0) {
      return data.with(key, value);
    }
    String outer = key.substring(0, dot);
    return data.with(
        outer,
        with(data.has(outer) ? data.object(outer) : Fields.EMPTY, key.substring(dot + 1), value));
  }
}
