package org.packwright.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import org.packwright.api.data.Fields;

/** Writes JSON text, on one line or with a line for each row of a table. */
final class JsonWriter {
  private static final JsonFactory FACTORY = new JsonFactory();
  private static final int MOST_PLAIN_PLACES = 40;

  private final JsonGenerator json;
  private final Layout layout = new Layout();

  private JsonWriter(JsonGenerator json) {
    this.json = json.setPrettyPrinter(layout);
  }

  static String line(Object value) {
    return text(value, false);
  }

  static String pretty(Object value) {
    return text(value, true) + '\n';
  }

  private static String text(Object value, boolean spread) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      new JsonWriter(json).write(value, spread, 1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return withoutAwkwardCharacters(text.toString());
  }

  private void write(Object value, boolean spread, int depth) throws IOException {
    switch (value) {
      case Fields object -> {
        layout.spread.set(depth, spread && (depth == 1 || holdsLists(object)));
        json.writeStartObject();
        for (var entry : object.asMap().entrySet()) {
          json.writeFieldName(entry.getKey());
          write(entry.getValue(), layout.spread.get(depth), depth + 1);
        }
        json.writeEndObject();
      }
      case List<?> list -> {
        layout.spread.set(depth, spread && !list.isEmpty() && list.getFirst() instanceof Fields);
        json.writeStartArray();
        for (Object element : list) {
          write(element, false, depth + 1);
        }
        json.writeEndArray();
      }
      case BigDecimal number ->
          json.writeNumber(
              Math.abs(number.scale()) <= MOST_PLAIN_PLACES
                  ? number.toPlainString()
                  : number.toString());
      case Boolean flag -> json.writeBoolean(flag);
      case String string -> json.writeString(string);
      default -> throw new IllegalArgumentException(value.getClass() + " is no JSON value");
    }
  }

  private static boolean holdsLists(Fields object) {
    return object.asMap().values().stream()
        .anyMatch(value -> value instanceof List || value instanceof Fields);
  }

  /** Some readers end a line at these, and a lone surrogate has no UTF-8 form. */
  private static String withoutAwkwardCharacters(String json) {
    StringBuilder text = new StringBuilder(json.length());
    json.codePoints()
        .forEach(c -> {
          boolean surrogate = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
          if ((c > '~' && Character.isISOControl(c)) || surrogate || c == 0x2028 || c == 0x2029) {
            text.append("\\u%04x".formatted(c));
          } else {
            text.appendCodePoint(c);
          }
        });
    return text.toString();
  }

  /** A space after each separator, or a line for each entry at the depths that are spread. */
  private static final class Layout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    private final BitSet spread = new BitSet();

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
      space(json, "", 0);
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      space(json, "", 0);
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      writeArrayValueSeparator(json);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(',');
      space(json, " ", 0);
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
      if (entries > 0) {
        space(json, "", 1);
      }
      json.writeRaw('}');
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
      space(json, "", 1);
      json.writeRaw(']');
    }

    private void space(JsonGenerator json, String withinLine, int outdent) throws IOException {
      int depth = json.getOutputContext().getNestingDepth();
      json.writeRaw(spread.get(depth) ? "\n" + "  ".repeat(depth - outdent) : withinLine);
    }
  }
}
