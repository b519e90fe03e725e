package org.packwright.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.component.Catalog;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;
import org.packwright.io.Importer;
import org.packwright.io.Json;
import org.packwright.io.Solved;
import org.packwright.tests.Services;

/** Reads content as the front ends do. Options are written {@code name=value}. */
public final class Readings {
  private Readings() {}

  public record Read(Instance instance, List<String> notes) {}

  public static Map<String, String> options(String... options) {
    return Stream.of(options)
        .map(option -> option.split("=", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }

  public static Read read(String name, byte[] content, String... options) {
    List<String> notes = new ArrayList<>();
    return new Read(
        Services.get(Importer.class).read(name, content, options(options), notes::add).getFirst(),
        notes);
  }

  public static Read read(String text, String... options) {
    return read("order.csv", text.getBytes(StandardCharsets.UTF_8), options);
  }

  public static Read read(Path file, String... options) {
    List<String> notes = new ArrayList<>();
    return new Read(
        Services.get(Importer.class).read(file, options(options), notes::add).getFirst(), notes);
  }

  /** One value of each row of a table, parted by bars; a dash where a row has none. */
  public static String column(Read read, String table, String key) {
    return read.instance().data().rows(table).stream()
        .map(row ->
            row.get(key) instanceof List<?>
                ? row.numbers(key).stream().map(Solved::plain).collect(Collectors.joining(" "))
                : row.text(key, "-"))
        .collect(Collectors.joining("|"));
  }

  /** Holds an instance against JSON written with single quotes; 2.50 equals 2.5. */
  public static void assertData(String expected, Read read) {
    assertEquals(
        canonical(Json.parse(expected.replace('\'', '"'))),
        canonical(read.instance().data().without("problem")));
  }

  public static Object canonical(Object value) {
    return switch (value) {
      case BigDecimal number -> number.stripTrailingZeros();
      case List<?> list -> list.stream().map(Readings::canonical).toList();
      case Fields object -> {
        Map<String, Object> sorted = new TreeMap<>(object.asMap());
        sorted.replaceAll((_, inner) -> canonical(inner));
        yield sorted;
      }
      default -> value;
    };
  }

  public static void assertRefused(Runnable reading, String... parts) {
    assertMentions(assertThrows(InputException.class, reading::run).getMessage(), parts);
  }

  public static void assertMentions(Object text, String... parts) {
    for (String part : parts) {
      assertTrue(text.toString().contains(part), "\"" + part + "\" is not in: " + text);
    }
  }

  public static Format format(String id) {
    return Services.get(Catalog.class).find(Format.class, id).orElseThrow();
  }

  public static Path write(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
