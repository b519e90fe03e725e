package org.packwright.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Units;

/**
 * Brings the numbers of an instance that measure the same thing into one unit, exactly.
 *
 * <p>A number without a unit is in the instance's {@code unit} if it has one, and else in the
 * items' or the bins'. The common unit is the items', unless some factor would then be an endless
 * decimal: millimetres have no exact value in inches, while inches have one in millimetres.
 */
final class UnitConversion {
  /**
   * From this ratio of a bare capacity to the longest item, the user may have meant another unit.
   */
  private static final int SUSPICIOUS_RATIO = 100;

  /** A column's dimension, or with an empty table a single value. */
  private record Place(String table, Schema.Field field, int dimension) {
    String name() {
      return field.label().toLowerCase(Locale.ROOT);
    }
  }

  private final Schema schema;
  private final Format.Source source;
  private final Map<Place, String> stated = new HashMap<>();

  UnitConversion(Schema schema, Format.Source source) {
    this.schema = schema;
    this.source = source;
  }

  /** Notes the unit of a column or value, in place of any that it had. */
  void state(String table, Schema.Field field, int dimension, String unit) {
    boolean measure =
        field.type() != Schema.Type.WHOLE
            && !Units.base(unit).isEmpty()
            && !List.of("cost", "profit").contains(field.key());
    stated.compute(new Place(table, field, dimension), (_, _) -> measure ? unit : null);
  }

  String unitOf(String table, Schema.Field field) {
    return stated.getOrDefault(new Place(table, field, 0), "");
  }

  /** The data in common units. */
  Fields apply(Fields data) {
    if (stated.isEmpty()) {
      return data;
    }
    List<Place> rest = places(data);
    Fields result = data;
    int dimensions =
        rest.stream()
            .filter(UnitConversion::isDimension)
            .mapToInt(place -> place.dimension() + 1)
            .max()
            .orElse(0);
    for (int d = 0; d < dimensions; d++) {
      int dimension = d;
      List<Place> group =
          take(
              rest,
              place ->
                  isDimension(place)
                      ? place.dimension() == dimension
                      : dimension == 0 && Conventions.LENGTHS.contains(place.field().key()));
      String base =
          group.stream().map(this::base).filter(each -> !each.isEmpty()).findFirst().orElse("none");
      group.addAll(take(rest, place -> !isDimension(place) && base(place).equals(base)));
      result = convert(result, group, rest, d == 0);
    }
    for (String base :
        rest.stream().map(this::base).filter(each -> !each.isEmpty()).distinct().toList()) {
      boolean alone =
          dimensions == 0
              && stated.values().stream().allMatch(unit -> Units.base(unit).equals(base));
      result =
          convert(
              result,
              take(
                  rest,
                  place ->
                      base(place).equals(base)
                          || (alone && Conventions.limits(schema).contains(place.field()))),
              rest,
              false);
    }
    return result;
  }

  private static boolean isDimension(Place place) {
    return place.field().type() == Schema.Type.NUMBERS;
  }

  private String base(Place place) {
    return Units.base(stated.getOrDefault(place, ""));
  }

  private static List<Place> take(List<Place> from, Predicate<Place> test) {
    List<Place> taken = new ArrayList<>(from.stream().filter(test).toList());
    from.removeAll(taken);
    return taken;
  }

  /** Where the data has measures: among the items first, then the bins, then the single values. */
  private List<Place> places(Fields data) {
    List<Place> places = new ArrayList<>();
    for (Schema.Table table : schema.tables()) {
      table.columns().forEach(field -> addPlaces(places, data, table.key(), field));
    }
    schema.fields().forEach(field -> addPlaces(places, data, "", field));
    return places;
  }

  private static void addPlaces(List<Place> places, Fields data, String table, Schema.Field field) {
    if (List.of(Schema.Type.NUMBER, Schema.Type.NUMBERS, Schema.Type.JSON).contains(field.type())
        && !List.of("cost", "profit").contains(field.key())) {
      values(data, table, field)
          .findFirst()
          .ifPresent(value -> {
            int dimensions =
                field.type() == Schema.Type.NUMBERS && value instanceof List<?> list
                    ? list.size()
                    : 1;
            IntStream.range(0, dimensions).forEach(d -> places.add(new Place(table, field, d)));
          });
    }
  }

  private static Stream<Object> values(Fields data, String table, Schema.Field field) {
    List<Fields> rows =
        table.isEmpty() ? List.of(data) : data.has(table) ? data.rows(table) : List.of();
    return rows.stream().flatMap(row -> DottedKeys.get(row, field.key()).stream());
  }

  private static DoubleStream numbers(Fields data, Place place) {
    return values(data, place.table(), place.field())
        .map(value ->
            value instanceof List<?> list && place.dimension() < list.size()
                ? list.get(place.dimension())
                : value)
        .filter(BigDecimal.class::isInstance)
        .mapToDouble(value -> ((BigDecimal) value).doubleValue());
  }

  /**
   * Converts the numbers of one measure.
   *
   * @param others the numbers that may or may not be of that measure too
   * @param first whether it is the first dimension, whose unit the instance keeps
   */
  private Fields convert(Fields data, List<Place> group, List<Place> others, boolean first) {
    List<Place> withUnit = group.stream().filter(stated::containsKey).toList();
    if (withUnit.isEmpty()) {
      return data;
    }
    boolean keepsUnit =
        first && schema.fields().stream().anyMatch(field -> field.key().equals(Conventions.UNIT));
    String bare =
        keepsUnit && data.has(Conventions.UNIT)
            ? givenUnit(data)
            : bareUnit(data, group, withUnit.getFirst());
    Function<Place, String> unitOf = place -> stated.getOrDefault(place, bare);
    String own = unitOf.apply(group.getFirst());
    for (Place place : group) {
      if (!Units.base(unitOf.apply(place)).equals(Units.base(own))) {
        throw new InputException(
            "the %s is in %s, which cannot be converted to the %s of the %s"
                .formatted(
                    place.name(),
                    Units.inWords(unitOf.apply(place)),
                    Units.inWords(own),
                    group.getFirst().name()));
      }
    }
    String common = Units.common(own, group.stream().map(unitOf).toList());
    Fields result = data;
    for (Place place : group) {
      BigDecimal factor = Units.factor(unitOf.apply(place), common).orElseThrow();
      if (factor.compareTo(BigDecimal.ONE) != 0) {
        checkNoneIsLeftBehind(place, group, others, common);
        source.remark(
            0,
            "the %s is converted at 1 %s = %s %s"
                .formatted(
                    place.name(),
                    unitOf.apply(place).replace(Units.FEET_AND_INCHES, "in"),
                    Units.scaled(factor, BigDecimal.ONE),
                    Units.inWords(common)));
        result = scaled(result, place, factor);
      }
    }
    if (keepsUnit && Units.isLength(common)) {
      boolean asTyped =
          own.equals(common)
              || common.equals(Units.FEET_AND_INCHES)
              || result.has(Conventions.PLAN_UNIT);
      result =
          (asTyped ? result : result.with(Conventions.PLAN_UNIT, own))
              .with(Conventions.UNIT, common);
    }
    return result;
  }

  private static String givenUnit(Fields data) {
    return CellValue.unitOfLength(data.text(Conventions.UNIT))
        .orElseThrow(
            () -> data.fault("\"" + data.text(Conventions.UNIT) + "\" is no unit of length"));
  }

  /** Once the items leave their unit, a number of unknown kind may have to follow them. */
  private void checkNoneIsLeftBehind(
      Place converted, List<Place> group, List<Place> others, String common) {
    if (converted.equals(group.getFirst())) {
      others.stream()
          .filter(place -> !isDimension(place) && !stated.containsKey(place))
          .findFirst()
          .ifPresent(place -> {
            throw new InputException(
                "the %s must be converted to %s, but the %s has no unit and may have to be as well; use one unit for all"
                    .formatted(converted.name(), Units.inWords(common), place.name()));
          });
    }
  }

  /** The unit of the numbers that state none. The user is told wherever another is as likely. */
  private String bareUnit(Fields data, List<Place> group, Place leader) {
    String unit = stated.getOrDefault(leader, "");
    List<Place> bare = group.stream().filter(place -> !stated.containsKey(place)).toList();
    Place items = group.getFirst();
    boolean doubtful =
        List.of("ft", "yd", Units.FEET_AND_INCHES).contains(unit)
            || group.stream().map(stated::get).filter(Objects::nonNull).distinct().count() > 1;
    if (bare.contains(items)) {
      doubtful = true;
      double capacity = numbers(data, leader).max().orElse(0);
      if (isDimension(leader)
          && 2 * numbers(data, items).filter(size -> size > capacity).count()
              > numbers(data, items).count()) {
        if (unit.equals("ft")) {
          unit = "in";
        } else if (List.of("m", "cm", "yd").contains(unit)) {
          throw new InputException(
              "the items have no unit, and do not fit if they are in "
                  + unit
                  + " like the bins; give theirs, as in --unit mm");
        }
      }
    } else {
      double longest = numbers(data, items).max().orElse(0);
      doubtful |=
          !unit.equals("mm")
              && bare.stream()
                  .anyMatch(place ->
                      isDimension(place)
                          && numbers(data, place)
                              .anyMatch(capacity -> capacity > SUSPICIOUS_RATIO * longest));
    }
    if (doubtful && !bare.isEmpty()) {
      source.remark(
          0,
          "the %s %s no unit, and taken to be in %s"
              .formatted(
                  bare.stream().map(Place::name).collect(Collectors.joining(" and the ")),
                  bare.size() == 1 ? "is given with" : "are given with",
                  Units.inWords(unit)));
    }
    return unit;
  }

  private static Fields scaled(Fields data, Place place, BigDecimal factor) {
    UnaryOperator<Fields> scale =
        row ->
            DottedKeys.get(row, place.field().key())
                .map(value ->
                    DottedKeys.with(
                        row, place.field().key(), scaled(value, place.dimension(), factor)))
                .orElse(row);
    return place.table().isEmpty()
        ? scale.apply(data)
        : data.with(place.table(), data.rows(place.table()).stream().map(scale).toList());
  }

  private static Object scaled(Object value, int dimension, BigDecimal factor) {
    if (value instanceof List<?> list) {
      return IntStream.range(0, list.size())
          .mapToObj(d -> d == dimension ? scaled(list.get(d), 0, factor) : list.get(d))
          .toList();
    }
    return value instanceof BigDecimal number && dimension == 0
        ? Units.scaled(number, factor)
        : value;
  }
}
