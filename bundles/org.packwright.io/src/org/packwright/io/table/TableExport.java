package org.packwright.io.table;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.Schema;
import org.packwright.io.Csv;
import org.packwright.io.Json;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.WorkbookWriter;

/** Lays an instance out as tables that {@link TableImport} reads back. */
final class TableExport {
  /** The sheet for the single values. */
  static final String VALUES_SHEET = "values";

  private final Map<String, List<List<Object>>> sections = new LinkedHashMap<>();
  private final Set<String> losses = new LinkedHashSet<>();

  TableExport(Instance instance, Schema schema) {
    List<List<Object>> values = new ArrayList<>();
    values.add(List.of("problem", instance.variant()));
    sections.put(VALUES_SHEET, values);
    Map<String, Object> rest = new LinkedHashMap<>();
    flatten("", instance.data().without("problem").without("format"), schema, rest);
    for (Schema.Field field : schema.fields()) {
      Object value = rest.remove(field.key());
      if (value != null) {
        values.add(List.of(field.key(), cell(field, value)));
      }
    }
    for (Schema.Table table : schema.tables()) {
      if (rest.remove(table.key()) != null) {
        sections.put(table.key(), rows(table, instance.data().rows(table.key())));
      }
    }
    rest.keySet()
        .forEach(key ->
            losses.add(key.equals("name") ? "the instance's name" : "the value \"" + key + "\""));
  }

  private static void flatten(String prefix, Fields data, Schema schema, Map<String, Object> flat) {
    data.asMap()
        .forEach((key, value) -> {
          if (value instanceof Fields inner
              && schema.fields().stream().noneMatch(field -> field.key().equals(prefix + key))) {
            flatten(prefix + key + ".", inner, schema, flat);
          } else {
            flat.put(prefix + key, value);
          }
        });
  }

  private List<List<Object>> rows(Schema.Table table, List<Fields> rows) {
    List<List<Object>> lines =
        Stream.<List<Object>>generate(ArrayList::new).limit(rows.size() + 1L).toList();
    for (Schema.Field field : table.columns()) {
      int width = rows.stream().mapToInt(row -> cells(field, row).size()).max().orElse(0);
      for (int k = 0; k < Math.max(width, field.required() ? 1 : 0); k++) {
        lines.getFirst().add(width > 1 ? field.key() + " " + (k + 1) : field.key());
      }
      for (int i = 0; i < rows.size(); i++) {
        List<?> cells = cells(field, rows.get(i));
        lines.get(i + 1).addAll(cells);
        lines
            .get(i + 1)
            .addAll(
                Collections.nCopies(Math.max(width, field.required() ? 1 : 0) - cells.size(), ""));
      }
    }
    Set<String> known = table.columns().stream().map(Schema.Field::key).collect(Collectors.toSet());
    rows.stream()
        .flatMap(row -> row.keys().stream())
        .filter(key -> !known.contains(key))
        .forEach(key -> losses.add("\"" + key + "\" of the " + table.key()));
    return lines;
  }

  private List<?> cells(Schema.Field field, Fields row) {
    Object value = row.get(field.key());
    if (value == null) {
      return List.of();
    }
    return field.type() == Schema.Type.NUMBERS
        ? row.numbers(field.key())
        : List.of(cell(field, value));
  }

  private Object cell(Schema.Field field, Object value) {
    if (field.type() == Schema.Type.JSON || value instanceof List || value instanceof Fields) {
      return Json.line(value);
    }
    if (value instanceof String text && !text.equals(Cells.trimmed(text))) {
      losses.add("the blanks around names");
    }
    return value instanceof BigDecimal ? value : value.toString();
  }

  /** One text, in which each table stands under its key. */
  Format.Written separated(char separator) {
    List<List<String>> lines = new ArrayList<>();
    sections.forEach((key, rows) -> {
      if (!key.equals(VALUES_SHEET)) {
        lines.add(List.of());
        lines.add(List.of(key));
      }
      rows.forEach(row -> lines.add(row.stream().map(Cells::textOf).toList()));
    });
    return new Format.Written(
        Csv.of(lines, separator).getBytes(StandardCharsets.UTF_8), List.copyOf(losses));
  }

  /** A sheet for each table, and a last one for the single values. */
  Format.Written workbook() {
    Map<String, List<List<Object>>> sheets = new LinkedHashMap<>(sections);
    sheets.put(VALUES_SHEET, Objects.requireNonNull(sheets.remove(VALUES_SHEET)));
    return new Format.Written(WorkbookWriter.of(sheets), List.copyOf(losses));
  }
}
