package org.packwright.ui.instance;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Schema;
import org.packwright.io.Json;

/**
 * The values of a schema's fields as texts to edit. An empty text leaves the field at its default.
 */
public final class FieldText {
  private static final int MOST_DIGITS = 40;

  private FieldText() {}

  public static String get(Fields data, Schema.Field field) {
    Object value = data;
    for (String key : field.key().split("\\.", -1)) {
      value = value instanceof Fields inner ? inner.get(key) : null;
    }
    return value == null ? "" : field.type() == Schema.Type.JSON ? Json.line(value) : shown(value);
  }

  private static String shown(Object value) {
    return switch (value) {
      case BigDecimal number ->
          Math.abs(number.scale()) > MOST_DIGITS ? number.toString() : number.toPlainString();
      case Boolean flag -> flag ? "yes" : "no";
      case List<?> list -> list.stream().map(FieldText::shown).collect(Collectors.joining(" × "));
      default -> value.toString();
    };
  }

  /** The words that a field takes, or none if it takes any text. */
  static List<String> choices(Schema.Field field) {
    List<String> words = field.type() == Schema.Type.FLAG ? List.of("yes", "no") : field.choices();
    return words.isEmpty() || field.required()
        ? words
        : Stream.concat(Stream.of(""), words.stream()).toList();
  }

  /**
   * The data with a field set from a text.
   *
   * @throws InputException if the text is not of the field's type
   */
  static Fields set(Fields data, Schema.Field field, String text) {
    return text.equals(get(data, field))
        ? data
        : set(data, field.key(), text.isBlank() ? null : parse(field, text.strip()));
  }

  private static Fields set(Fields data, String key, @Nullable Object value) {
    int dot = key.indexOf('.');
    if (dot < 0) {
      return value == null ? data.without(key) : data.with(key, value);
    }
    String outer = key.substring(0, dot);
    return data.with(
        outer,
        set(
            data.get(outer) instanceof Fields inner ? inner : Fields.EMPTY,
            key.substring(dot + 1),
            value));
  }

  private static Object parse(Schema.Field field, String text) {
    return switch (field.type()) {
      case NUMBER -> number(field, text);
      case WHOLE -> whole(field, text);
      case NUMBERS ->
          Stream.of(text.split("\\s*[×x*;]\\s*|,?\\s+", -1))
              .map(part -> number(field, part))
              .toList();
      case FLAG -> flag(field, text.toLowerCase(Locale.ROOT));
      case JSON -> Json.value(text);
      default -> text;
    };
  }

  private static BigDecimal whole(Schema.Field field, String text) {
    BigDecimal number = number(field, text);
    if (number.stripTrailingZeros().scale() > 0) {
      throw new InputException(field.label() + " must be a whole number, not \"" + text + "\"");
    }
    return number;
  }

  private static BigDecimal number(Schema.Field field, String text) {
    if (text.matches("[+-]?[1-9]\\d{0,2},\\d{3}")) {
      throw new InputException(
          "\""
              + text
              + "\" is ambiguous: write "
              + text.replace(",", "")
              + " or "
              + text.replace(',', '.'));
    }
    if (text.length() > MOST_DIGITS || !text.matches("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)")) {
      throw new InputException(field.label() + " must be a number, not \"" + text + "\"");
    }
    return new BigDecimal(text.replace(',', '.'));
  }

  private static boolean flag(Schema.Field field, String word) {
    if (!List.of("yes", "no", "true", "false", "1", "0").contains(word)) {
      throw new InputException(field.label() + " must be yes or no, not \"" + word + "\"");
    }
    return List.of("yes", "true", "1").contains(word);
  }
}
