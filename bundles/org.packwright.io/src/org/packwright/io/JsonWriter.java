package org.packwright.io;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.packwright.api.data.Fields;

/** Lays out JSON text. */
final class JsonWriter {
  private static final int MOST_PLAIN_PLACES = 40;

  private final StringBuilder text = new StringBuilder();

  private JsonWriter() {}

  static String line(Object value) {
    JsonWriter writer = new JsonWriter();
    writer.write(value, false, 0);
    return writer.text.toString();
  }

  static String pretty(Object value) {
    JsonWriter writer = new JsonWriter();
    writer.write(value, true, 0);
    return writer.text.append('\n').toString();
  }

  private void write(Object value, boolean spread, int depth) {
    switch (value) {
      case Fields object -> object(object, spread && (depth == 0 || holdsLists(object)), depth);
      case List<?> list -> list(list, spread && isTable(list), depth);
      case BigDecimal number ->
          text.append(
              Math.abs(number.scale()) <= MOST_PLAIN_PLACES
                  ? number.toPlainString()
                  : number.toString());
      case Boolean flag -> text.append(flag);
      case String string -> quote(string);
      default -> throw new IllegalArgumentException(value.getClass() + " is no JSON value");
    }
  }

  private static boolean isTable(List<?> list) {
    return !list.isEmpty() && list.getFirst() instanceof Fields;
  }

  private static boolean holdsLists(Fields object) {
    return object.asMap().values().stream()
        .anyMatch(value -> value instanceof List || value instanceof Fields);
  }

  private void object(Fields object, boolean spread, int depth) {
    text.append('{');
    int index = 0;
    for (Map.Entry<String, Object> entry : object.asMap().entrySet()) {
      separate(index++, spread, depth + 1);
      quote(entry.getKey());
      text.append(": ");
      write(entry.getValue(), spread, depth + 1);
    }
    separate(0, spread && index > 0, depth);
    text.append('}');
  }

  private void list(List<?> list, boolean spread, int depth) {
    text.append('[');
    int index = 0;
    for (Object element : list) {
      separate(index++, spread, depth + 1);
      write(element, false, depth + 1);
    }
    separate(0, spread, depth);
    text.append(']');
  }

  private void separate(int index, boolean newLine, int depth) {
    if (index > 0) {
      text.append(newLine ? "," : ", ");
    }
    if (newLine) {
      text.append('\n').repeat("  ", depth);
    }
  }

  private void quote(String string) {
    text.append('"');
    if (isPlain(string)) {
      text.append(string);
    } else {
      String.valueOf(JsonStringEncoder.getInstance().quoteAsString(string))
          .codePoints()
          .forEach(this::append);
    }
    text.append('"');
  }

  private static boolean isPlain(String string) {
    for (int k = 0; k < string.length(); k++) {
      char c = string.charAt(k);
      if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        return false;
      }
    }
    return true;
  }

  private void append(int c) {
    // Some readers end a line at these, and a lone surrogate has no UTF-8 form.
    if (Character.isISOControl(c)
        || Character.getType(c) == Character.SURROGATE
        || c == 0x2028
        || c == 0x2029) {
      text.append("\\u%04x".formatted(c));
    } else {
      text.appendCodePoint(c);
    }
  }
}
