package org.packwright.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;

/** Builds values from Jackson's token stream, within the {@link Limits}. */
final class JsonReader {
  private static final JsonFactory FACTORY = new JsonFactory();

  /** Holds the place of a key whose value is null, so that it too cannot occur twice. */
  private static final Object ABSENT = new Object();

  private final JsonParser parser;

  private JsonReader(JsonParser parser) {
    this.parser = parser;
  }

  /** The values at the top level of a text. */
  static List<Object> values(String text) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return new JsonReader(parser).topLevel();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<Object> topLevel() throws IOException {
    try {
      List<Object> values = new ArrayList<>();
      while (parser.nextToken() != null) {
        add(values, value(0));
      }
      return values;
    } catch (JsonEOFException e) {
      throw fault("the JSON ends too early; a closing bracket or quote is missing");
    } catch (JsonProcessingException e) {
      throw fault("malformed JSON: " + withoutParserAdvice(e.getOriginalMessage()));
    }
  }

  /** Jackson's messages go on to name its own options, which are no help to a user. */
  private static String withoutParserAdvice(String message) {
    return message
        .replaceAll("(?s)( \\(for \\w+ starting| \\(not recognized|: enable `|, from `).*", "")
        .replaceAll(" \\(code \\d+[^)]*\\)", "");
  }

  private Object value(int depth) throws IOException {
    if (depth > Limits.NESTING) {
      throw fault("the JSON nests deeper than the limit of " + Limits.NESTING + " levels");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(depth);
      case START_ARRAY -> list(depth);
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> throw fault("null cannot stand here");
    };
  }

  private Fields object(int depth) throws IOException {
    int line = parser.currentTokenLocation().getLineNr();
    Map<String, Object> entries = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      if (entries.containsKey(key)) {
        throw fault("the key \"" + key + "\" occurs twice in one object");
      }
      entries.put(key, parser.nextToken() == JsonToken.VALUE_NULL ? ABSENT : value(depth + 1));
    }
    entries.values().removeIf(ABSENT::equals);
    return Fields.from(entries, line);
  }

  private List<Object> list(int depth) throws IOException {
    List<Object> values = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      add(values, value(depth + 1));
    }
    return values;
  }

  private void add(List<Object> values, Object value) {
    if (values.size() == Limits.ROWS) {
      throw fault("a list is longer than the limit of " + Limits.ROWS + " entries");
    }
    values.add(value);
  }

  private BigDecimal number() throws IOException {
    if (parser.getTextLength() > Limits.NUMBER_LENGTH) {
      throw fault("a number is longer than the limit of " + Limits.NUMBER_LENGTH + " characters");
    }
    String digits = parser.getText();
    return Limits.number(digits)
        .orElseThrow(() -> fault("the exponent of " + digits + " is out of range"));
  }

  private InputException fault(String problem) {
    return new InputException(parser.currentLocation().getLineNr(), problem);
  }
}
