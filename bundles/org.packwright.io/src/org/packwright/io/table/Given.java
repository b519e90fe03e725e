package org.packwright.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.Schema;
import org.packwright.io.ReadOption;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.DecimalMark;
import org.packwright.io.sheet.Numeral;
import org.packwright.io.sheet.Units;

/** What the user gives beside a file of any format: the capacity and single values. */
public final class Given {
  private static final Schema.Field DIMENSION =
      Schema.Field.required("capacity", "Capacity", Schema.Type.NUMBER);

  private final Schema schema;
  private final Format.Source source;
  private final UnitConversion units;

  Given(Schema schema, Format.Source source, UnitConversion units) {
    this.schema = schema;
    this.source = source;
    this.units = units;
  }

  /** Whether the options give anything. */
  public static boolean isAny(Map<String, String> options) {
    return options.containsKey(ReadOption.CAPACITY)
        || !ReadOption.under(ReadOption.VALUE, options).isEmpty();
  }

  /**
   * An instance's data with what the options give, in its units. A given value replaces the file's.
   *
   * @throws InputException if the variant has no place for it
   */
  public static Fields apply(Fields data, Schema schema, Format.Source source) {
    return new Given(schema, source, new UnitConversion(schema, source)).apply(data, List.of());
  }

  /**
   * The tables with the single values of their file and then those of the options, in common units.
   */
  Fields apply(Fields tables, List<Setting> ofFile) {
    Map<String, String> options = source.options();
    Map<Boolean, List<Setting>> isCapacity =
        ofFile.stream()
            .collect(
                Collectors.partitioningBy(setting ->
                    Conventions.capacity(schema).filter(setting.field()::equals).isPresent()));
    List<Setting> stated = isCapacity.getOrDefault(true, List.of());
    Fields data = tables;
    if (!stated.isEmpty() && data.has(schema.tables().get(1).key())) {
      throw new InputException(
          "there is both a capacity and a table of "
              + schema.tables().get(1).key()
              + "; remove one");
    }
    boolean given = options.containsKey(ReadOption.CAPACITY);
    if (given && !stated.isEmpty()) {
      source.remark(
          0, "the given capacity replaces the file's " + Cells.textOf(stated.getFirst().value()));
    }
    if (Conventions.capacity(schema).isPresent() && (given || !stated.isEmpty())) {
      data = withOneBin(data, given ? capacity(options) : stated);
    }
    for (Setting setting : isCapacity.getOrDefault(false, List.of())) {
      data = with(data, setting, false);
    }
    for (Setting setting :
        given && Conventions.capacity(schema).isEmpty()
            ? asLimits(capacity(options))
            : List.<Setting>of()) {
      data = with(data, setting, true);
    }
    for (Map.Entry<String, String> value : ReadOption.under(ReadOption.VALUE, options).entrySet()) {
      data = withOption(data, value.getKey(), value.getValue());
    }
    return units.apply(data);
  }

  private Fields withOption(Fields data, String key, String text) {
    Schema.Field field =
        field(schema, key)
            .orElseThrow(() ->
                new InputException(
                    "this problem has no value \"" + key + "\"; it has " + keys(valuesOf(schema))));
    try {
      if (field.type() != Schema.Type.NUMBERS) {
        return with(
            data,
            Setting.of(field, text.strip(), "", new DecimalMark(Map.of(), ','), _ -> {}),
            true);
      }
      List<Setting> dimensions = numbers(text);
      for (int d = 0; d < dimensions.size(); d++) {
        units.state("", field, d, dimensions.get(d).unit());
      }
      return DottedKeys.with(data, field.key(), dimensions.stream().map(Setting::value).toList());
    } catch (InputException e) {
      throw new InputException("the value given for " + field.key() + ": " + e.problem());
    }
  }

  /**
   * Sets a single value, or a column of the bins: in all rows if it overrides, else in the empty
   * ones.
   */
  private Fields with(Fields data, Setting setting, boolean overrides) {
    Schema.Field field = setting.field();
    if (schema.fields().contains(field)) {
      units.state("", field, 0, setting.unit());
      return DottedKeys.with(data, field.key(), setting.value());
    }
    String table = schema.tables().get(1).key();
    List<Fields> bins =
        data.has(table) && !data.rows(table).isEmpty() ? data.rows(table) : List.of(Fields.EMPTY);
    if (!overrides
        && bins.stream().anyMatch(bin -> bin.has(field.key()))
        && !units.unitOf(table, field).equals(setting.unit())) {
      throw new InputException(
          "the "
              + field.label().toLowerCase(Locale.ROOT)
              + " stands both in a column and as a single value, in different units; use one");
    }
    units.state(table, field, 0, setting.unit());
    return data.with(
        table,
        bins.stream()
            .map(bin ->
                overrides || !bin.has(field.key()) ? bin.with(field.key(), setting.value()) : bin)
            .toList());
  }

  private Fields withOneBin(Fields data, List<Setting> capacity) {
    String bins = schema.tables().get(1).key();
    if (data.has(bins) && !data.rows(bins).isEmpty()) {
      throw new InputException(
          "--capacity is for a list of items alone, but this file has bins of its own");
    }
    for (int d = 0; d < capacity.size(); d++) {
      units.state(bins, Conventions.capacity(schema).orElseThrow(), d, capacity.get(d).unit());
    }
    return data.with(
        bins,
        List.of(Fields.of(ReadOption.CAPACITY, capacity.stream().map(Setting::value).toList())));
  }

  private List<Setting> asLimits(List<Setting> capacity) {
    List<Schema.Field> limits = Conventions.limits(schema);
    if (!fitsLimits(schema, capacity.size())) {
      throw new InputException("for this problem, --capacity takes " + keys(limits));
    }
    return IntStream.range(0, capacity.size())
        .mapToObj(k -> new Setting(limits.get(k), capacity.get(k).value(), capacity.get(k).unit()))
        .toList();
  }

  /** Whether a variant has a place for all that the options give. */
  static boolean suits(Schema schema, Map<String, String> options) {
    return ReadOption.under(ReadOption.VALUE, options).keySet().stream()
            .allMatch(key -> field(schema, key).isPresent())
        && (!options.containsKey(ReadOption.BINS)
            || schema.tables().size() > 1
            || !Conventions.limits(schema).isEmpty())
        && (!options.containsKey(ReadOption.CAPACITY)
            || Conventions.capacity(schema).isPresent()
            || fitsLimits(schema, capacity(options).size()));
  }

  /** The single values that an option may set. */
  public static List<Schema.Field> valuesOf(Schema schema) {
    return Stream.concat(schema.fields().stream(), Conventions.forAllBins(schema).stream())
        .toList();
  }

  private static Optional<Schema.Field> field(Schema schema, String key) {
    return valuesOf(schema).stream()
        .filter(field -> Heading.namesOf(field).contains(Heading.of(key).word()))
        .findFirst();
  }

  /** The numbers of {@code --capacity}; none without it. */
  static List<Setting> capacity(Map<String, String> options) {
    String text = options.get(ReadOption.CAPACITY);
    try {
      return text == null ? List.of() : numbers(text);
    } catch (InputException e) {
      throw new InputException("--capacity: " + e.problem());
    }
  }

  private static List<Setting> numbers(String text) {
    // The comma in "8 ft, 6 in" parts no dimensions.
    boolean oneLength =
        Numeral.of(text.strip())
                .filter(numeral -> numeral.unit().equals(Units.FEET_AND_INCHES))
                .isPresent()
            && text.matches("(?i).*(in|inch|inches|[\"″”])\\W*");
    return (oneLength ? Stream.of(text) : Stream.of(text.split(",", -1)))
        .map(part ->
            Numeral.of(part.strip())
                .filter(numeral -> numeral.withPoint() != null && numeral.roughly().signum() >= 0)
                .map(numeral -> new Setting(DIMENSION, numeral.roughly(), numeral.unit()))
                .orElseThrow(() ->
                    new InputException(
                        "\"" + text + "\" must be numbers such as 6000, 6m, 7'6\" or 2.5,40")))
        .toList();
  }

  private static boolean fitsLimits(Schema schema, int count) {
    List<Schema.Field> limits = Conventions.limits(schema);
    return count <= limits.size() && limits.stream().skip(count).noneMatch(Schema.Field::required);
  }

  private static String keys(List<Schema.Field> fields) {
    return fields.isEmpty()
        ? "none"
        : fields.stream().map(Schema.Field::key).collect(Collectors.joining(", "));
  }
}
