package org.packwright.io.table;

import java.util.Set;
import org.packwright.api.variant.Schema;

/** The words that people put beside a column's name, as {@link Heading} spells them. */
final class Qualifiers {
  /** A size before machining: the one that is cut. */
  static final String RAW = "raw";

  /** Of a size. */
  static final Set<String> OF_SIZE =
      Set.of(RAW, "finished", "finish", "cutting", "saw", "each", "member", "slit");

  /** Of an item's count. */
  static final Set<String> OF_COUNT = Set.of("min", "total", "req", "reqd", "to");

  /** Of the columns that make up a material. */
  static final Set<String> OF_MATERIAL =
      Set.of(
          RAW,
          "finished",
          "name",
          "type",
          "typ",
          "tipo",
          "code",
          "id",
          "description",
          "spec",
          "specification",
          "size",
          "nominal",
          "cross",
          "wall",
          "outer",
          "outside",
          "steel",
          "paper",
          "tube",
          "pipe",
          "rebar",
          "board",
          "strength",
          "de",
          "du",
          "del",
          "di",
          "acier",
          "acero",
          "acciaio",
          "barre",
          "barra",
          "and",
          "or");

  private Qualifiers() {}

  /** Those that may stand in the heading of a field. */
  static Set<String> of(Schema.Field field, Schema.Table table, boolean items) {
    if (Conventions.isMaterial(field)) {
      return OF_MATERIAL;
    }
    if (field.type() == Schema.Type.NUMBERS) {
      return OF_SIZE;
    }
    return items && Conventions.count(table).filter(field::equals).isPresent()
        ? OF_COUNT
        : Set.of();
  }
}
