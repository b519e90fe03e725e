package org.packwright.io;

import java.nio.file.Path;
import java.util.List;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;

/**
 * JSON text to and from {@link Fields}. Numbers stay exact and objects remember their lines. Every
 * reading method throws an {@link InputException} with line and cause.
 */
public final class Json {
  private Json() {}

  /** The one object that a text holds. */
  public static Fields parse(String text) {
    if (value(text) instanceof Fields object) {
      return object;
    }
    throw new InputException(1, "a JSON object in { } is expected");
  }

  /** The objects of a text: a single one, one a line, or a list of them. */
  public static List<Fields> parseAll(String text) {
    List<Object> values = JsonReader.values(text);
    List<?> objects =
        values.size() == 1 && values.getFirst() instanceof List<?> list ? list : values;
    if (objects.isEmpty() || !objects.stream().allMatch(Fields.class::isInstance)) {
      throw new InputException(1, "a JSON object in { } is expected");
    }
    return objects.stream().map(Fields.class::cast).toList();
  }

  /** The one value, of any type that {@link Fields} holds, that a text stands for. */
  public static Object value(String text) {
    List<Object> values = JsonReader.values(text);
    if (values.isEmpty()) {
      throw new InputException("there is no JSON in it");
    }
    if (values.size() > 1) {
      int line = values.get(1) instanceof Fields next ? next.line() : 0;
      throw new InputException(line, "there is more after the end of the first JSON value");
    }
    return values.getFirst();
  }

  /** The one object in a file, however it was encoded. Errors name the file. */
  public static Fields read(Path file) {
    try {
      return parse(InputFile.text(file));
    } catch (InputException e) {
      throw e.in(file.toString());
    }
  }

  /** An object, or any value that {@link Fields} holds, on one line and without a line end. */
  public static String line(Object value) {
    return JsonWriter.line(value);
  }

  /** An object or a list for people to read and edit: a table row a line, and a final line end. */
  public static String pretty(Object value) {
    return JsonWriter.pretty(value);
  }
}
