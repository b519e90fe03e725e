package org.packwright.api.variant;

import java.util.List;

/**
 * The shape of a variant's instances.
 *
 * @param fields the single values; a dotted key such as {@code truck.weight} lies in a nested
 *     object
 * @param tables the lists of objects; the first holds the things to be packed
 */
public record Schema(List<Field> fields, List<Table> tables) {
  /**
   * What a field holds. {@code NUMBERS} is one number a dimension; {@code JSON} is any other value,
   * edited as its text.
   */
  public enum Type {
    TEXT,
    NUMBER,
    WHOLE,
    NUMBERS,
    FLAG,
    CHOICE,
    JSON
  }

  /**
   * A value of an instance or a column of a table.
   *
   * @param label its heading for people
   * @param choices the words that a {@code CHOICE} takes
   * @param aliases other headings that mean this column in a spreadsheet, in lower case
   */
  public record Field(
      String key,
      String label,
      Type type,
      boolean required,
      List<String> choices,
      List<String> aliases) {
    /** A field that must be given. */
    public static Field required(String key, String label, Type type, String... aliases) {
      return new Field(key, label, type, true, List.of(), List.of(aliases));
    }

    /** A field with a default. */
    public static Field optional(String key, String label, Type type, String... aliases) {
      return new Field(key, label, type, false, List.of(), List.of(aliases));
    }

    /** This field as a choice among words. */
    public Field among(String... words) {
      return new Field(key, label, Type.CHOICE, required, List.of(words), aliases);
    }
  }

  /** A list of objects under a key of the instance. */
  public record Table(String key, String label, List<Field> columns) {}
}
