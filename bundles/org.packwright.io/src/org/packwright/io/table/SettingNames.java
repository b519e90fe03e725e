package org.packwright.io.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;

/** The labels under which a sheet may state a variant's single values. */
final class SettingNames {

  private static final List<String> OF_CAPACITY =
      Stream.of(
              "capacity",
              "bin capacity",
              "bin size",
              "bin length",
              "stock length",
              "stock size",
              "stock width",
              "length of stock",
              "stock bar length",
              "standard length",
              "material length",
              "bar length",
              "board length",
              "roll width",
              "stock roll width",
              "parent width",
              "parent roll width",
              "master width",
              "master roll width",
              "jumbo width",
              "jumbo roll width",
              "Stangenlänge",
              "Lagerlänge",
              "Handelslänge",
              "Rollenbreite",
              "longueur barre",
              "longueur de barre",
              "longitud de barra",
              "lunghezza barra",
              "handelslengte")
          .map(name -> Heading.of(name).word())
          .toList();

  /** Beside "trim", these leave open what each end loses. */
  private static final Set<String> UNEVEN =
      Set.of(
          "left",
          "right",
          "front",
          "rear",
          "back",
          "start",
          "head",
          "tail",
          "leading",
          "trailing",
          "total",
          "loss",
          "both");

  private final Map<String, Schema.Field> byName = new LinkedHashMap<>();
  private final Optional<Schema.Field> capacity;

  SettingNames(Schema schema) {
    Stream.concat(schema.fields().stream(), Conventions.forAllBins(schema).stream())
        .forEach(field -> Heading.namesOf(field).forEach(name -> byName.putIfAbsent(name, field)));
    capacity = Conventions.capacity(schema);
    capacity.ifPresent(field -> OF_CAPACITY.forEach(name -> byName.putIfAbsent(name, field)));
  }

  /** The field that a label names outright. */
  Optional<Schema.Field> fieldOf(Heading label) {
    return Optional.ofNullable(byName.get(label.word()));
  }

  Optional<Schema.Field> capacity() {
    return capacity;
  }

  boolean namesCapacity(Heading label) {
    return capacity.isPresent() && fieldOf(label).equals(capacity);
  }

  /**
   * The field of a label above a table, which may say more, as "Kerf of the chop saw" does.
   *
   * @throws InputException for a trim that may be that of one end or of both
   */
  Optional<Schema.Field> fieldAboveTable(Heading label, Cells row) {
    if (byName.containsKey(label.word())) {
      return fieldOf(label);
    }
    if (byName.containsKey("trim") && label.words().contains("trim") && label.hasAny(UNEVEN)) {
      throw row.fault(
          "a trim is what each of the two ends loses; call this \"End trim\" and give half of what both lose together, or delete the row and give --trim");
    }
    boolean saysTrim =
        label.words().contains("trim")
            && label.hasAny(
                List.of("end", "ends", "edge", "side", "allowance", "each", "bar", "stock"));
    boolean limitsPieces =
        label.hasAny(List.of("pieces", "cuts", "items", "parts", "knives", "reels", "slits"))
            && (label.hasAny(List.of("max", "maximum", "most", "limit"))
                || label.word().matches(".*per(bar|bin|roll|pattern)"));
    String name =
        label.words().contains("kerf")
            ? "kerf"
            : saysTrim ? "trim" : limitsPieces ? "maxitems" : "";
    return Optional.ofNullable(byName.get(name));
  }

  /** The field whose name a label may be a slip for. */
  Optional<Schema.Field> nearest(Heading label) {
    return byName.entrySet().stream()
        .filter(name -> label.resembles(List.of(name.getKey())))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** The labels of the numbers that a sheet may state, for advice. */
  String usual() {
    return byName.values().stream()
        .distinct()
        .filter(CellValue::isNumeric)
        .map(field -> capacity.filter(field::equals).isPresent() ? "Stock length" : field.label())
        .collect(Collectors.joining(", "));
  }
}
