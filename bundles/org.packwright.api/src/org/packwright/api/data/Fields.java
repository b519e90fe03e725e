package org.packwright.api.data;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An immutable JSON object that remembers its line in a file. A value is a {@code String}, {@code
 * BigDecimal}, {@code Boolean}, {@code Fields} or a {@code List} of such; JSON's null is an absent
 * key.
 *
 * <p>The typed accessors throw an {@link InputException} that names the key and the line. The line
 * plays no part in equality.
 */
public final class Fields {
  /** The object without keys. */
  public static final Fields EMPTY = new Fields(new String[0], new Object[0], 0);

  // Arrays, not a map: an order may have a million small rows.
  private final String[] keys;
  private final Object[] values;
  private final int line;

  private Fields(String[] keys, Object[] values, int line) {
    this.keys = keys;
    this.values = values;
    this.line = line;
  }

  /** An object from alternating keys and values; any {@code Number} is taken as a decimal. */
  public static Fields of(Object... keysAndValues) {
    Map<String, Object> entries = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      entries.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return from(entries, 0);
  }

  /** An object with the map's entries in the map's order, found at a line (0 for none). */
  public static Fields from(Map<String, ?> entries, int line) {
    Object[] values = entries.values().toArray();
    for (int i = 0; i < values.length; i++) {
      values[i] = normalized(values[i]);
    }
    return new Fields(entries.keySet().toArray(new String[0]), values, line);
  }

  private static Object normalized(Object value) {
    return switch (value) {
      case String _, BigDecimal _, Boolean _, Fields _ -> value;
      case Integer _, Long _ -> BigDecimal.valueOf(((Number) value).longValue());
      case Number number -> new BigDecimal(number.toString());
      // Most lists hold one size; this form of them takes least memory.
      case List<?> list when list.size() == 1 -> List.of(normalized(list.getFirst()));
      case List<?> list -> list.stream().map(Fields::normalized).toList();
      default -> throw new IllegalArgumentException(value.getClass() + " is no JSON value");
    };
  }

  /** This object with one key set; an existing key keeps its place. */
  public Fields with(String key, Object value) {
    Map<String, Object> entries = asMap();
    entries.put(key, value);
    return from(entries, line);
  }

  /** This object without a key. */
  public Fields without(String key) {
    Map<String, Object> entries = asMap();
    entries.remove(key);
    return from(entries, line);
  }

  /** A modifiable copy of the entries, in order. */
  public Map<String, Object> asMap() {
    Map<String, Object> entries = new LinkedHashMap<>();
    for (int i = 0; i < keys.length; i++) {
      entries.put(keys[i], values[i]);
    }
    return entries;
  }

  /** The line at which the object starts, or 0. */
  public int line() {
    return line;
  }

  /** The keys, in order. */
  public List<String> keys() {
    return List.of(keys);
  }

  /** The raw value, or null when the key is absent. */
  public @Nullable Object get(String key) {
    for (int i = 0; i < keys.length; i++) {
      if (keys[i].equals(key)) {
        return values[i];
      }
    }
    return null;
  }

  /** Whether the key is present. */
  public boolean has(String key) {
    return get(key) != null;
  }

  /** A required text; a number counts as its digits, since ids are often saved as numbers. */
  public String text(String key) {
    return get(key) instanceof BigDecimal number
        ? number.toString()
        : typed(key, String.class, "a text");
  }

  /** An optional text. */
  public String text(String key, String fallback) {
    return has(key) ? text(key) : fallback;
  }

  /** A required number. */
  public BigDecimal number(String key) {
    return typed(key, BigDecimal.class, "a number");
  }

  /** An optional number. */
  public BigDecimal number(String key, BigDecimal fallback) {
    return has(key) ? number(key) : fallback;
  }

  /** A required whole number of either sign. */
  public long whole(String key) {
    try {
      return number(key).longValueExact();
    } catch (ArithmeticException e) {
      throw fault(
          "\"" + key + "\" must be a whole number of at most 18 digits, not " + number(key));
    }
  }

  /** An optional whole number. */
  public long whole(String key, long fallback) {
    return has(key) ? whole(key) : fallback;
  }

  /** An optional truth value. */
  public boolean flag(String key, boolean fallback) {
    return has(key) ? typed(key, Boolean.class, "true or false") : fallback;
  }

  /** A required object. */
  public Fields object(String key) {
    return typed(key, Fields.class, "an object");
  }

  /** A required list of objects. */
  public List<Fields> rows(String key) {
    return listOf(key, Fields.class, "a list of objects");
  }

  /** A required list of numbers; a bare number is a list of one. */
  public List<BigDecimal> numbers(String key) {
    return get(key) instanceof BigDecimal number
        ? List.of(number)
        : listOf(key, BigDecimal.class, "a number or a list of numbers");
  }

  /** A required list of texts. */
  public List<String> texts(String key) {
    return listOf(key, String.class, "a list of texts");
  }

  /** Refuses other keys, so that a misspelt one is never silently ignored. */
  public void allowOnly(List<String> allowed) {
    for (String key : keys) {
      if (!allowed.contains(key)) {
        throw fault("unknown key \"" + key + "\"; the keys here are " + String.join(", ", allowed));
      }
    }
  }

  /** An error at this object's line, for the caller to throw. */
  public InputException fault(String problem) {
    return new InputException(line, problem);
  }

  // The list is immutable and each element is checked, so it needs no copy.
  @SuppressWarnings("unchecked")
  private <T> List<T> listOf(String key, Class<T> type, String expected) {
    List<?> list = typed(key, List.class, expected);
    for (Object element : list) {
      if (!type.isInstance(element)) {
        throw fault("\"" + key + "\" must be " + expected);
      }
    }
    return (List<T>) list;
  }

  private <T> T typed(String key, Class<T> type, String expected) {
    Object value = get(key);
    if (value == null) {
      throw fault("\"" + key + "\" is missing");
    }
    if (!type.isInstance(value)) {
      String found =
          switch (value) {
            case List<?> _ -> "a list";
            case Fields _ -> "an object";
            case String text -> "the text \"" + text + "\"";
            default -> value.toString();
          };
      throw fault("\"" + key + "\" must be " + expected + ", not " + found);
    }
    return type.cast(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fields that && asMap().equals(that.asMap());
  }

  @Override
  public int hashCode() {
    return asMap().hashCode();
  }

  @Override
  public String toString() {
    return asMap().toString();
  }
}
