package org.packwright.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Unavailable;
import org.packwright.api.data.Fields;

/** The components, those that cannot work here included, by kind and id. */
record ComponentListing(List<Entry> entries) {
  private static final int WIDTH = 100;

  /**
   * A component.
   *
   * @param obstacle why it cannot work here; empty if it can
   */
  record Entry(Kind kind, Descriptor descriptor, String bundle, String obstacle) {}

  static ComponentListing of(Session session) {
    Catalog catalog = session.catalog();
    List<Entry> entries = new ArrayList<>();
    for (Catalog.Entry entry : catalog.entries()) {
      entries.add(new Entry(entry.kind(), entry.component().descriptor(), entry.bundle(), ""));
    }
    for (Unavailable absent : catalog.unavailable()) {
      entries.add(
          new Entry(
              absent.kind(),
              absent.descriptor(),
              bundleOf(absent, session.context()),
              absent.reason()));
    }
    entries.sort(Comparator.comparing(Entry::kind).thenComparing(entry -> entry.descriptor().id()));
    return new ComponentListing(entries);
  }

  private static String bundleOf(Unavailable absent, BundleContext context) {
    try {
      return context.getServiceReferences(Unavailable.class, null).stream()
          .filter(reference -> absent.equals(context.getService(reference)))
          .map(reference -> reference.getBundle().getSymbolicName())
          .findFirst()
          .orElse("");
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  ComponentListing only(List<Kind> kinds) {
    return new ComponentListing(
        entries.stream().filter(entry -> kinds.contains(entry.kind())).toList());
  }

  Map<Kind, List<Entry>> byKind() {
    return entries.stream()
        .collect(Collectors.groupingBy(Entry::kind, TreeMap::new, Collectors.toList()));
  }

  List<Fields> json() {
    return entries.stream().map(ComponentListing::json).toList();
  }

  private static Fields json(Entry entry) {
    Descriptor descriptor = entry.descriptor();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("kind", entry.kind().id());
    json.put("id", descriptor.id());
    json.put("bundle", entry.bundle());
    json.put("description", descriptor.description());
    json.put("parameters", descriptor.parameters().stream().map(ComponentListing::json).toList());
    json.put("source", descriptor.source());
    json.put("available", entry.obstacle().isEmpty());
    if (!entry.obstacle().isEmpty()) {
      json.put("reason", entry.obstacle());
    }
    return Fields.from(json, 0);
  }

  private static Fields json(Parameter<?> parameter) {
    Fields json =
        Fields.of(
            "name", parameter.name(),
            "type", parameter.type().name().toLowerCase(Locale.ROOT),
            "default", parameter.fallback(),
            "description", parameter.description());
    return switch (parameter.type()) {
      case INTEGER, NUMBER ->
          withLimit(
              withLimit(json, "min", parameter.range().getFirst()),
              "max",
              parameter.range().getLast());
      case CHOICE -> json.with("choices", parameter.range());
      case FLAG -> json;
    };
  }

  /** JSON has no infinity. */
  private static Fields withLimit(Fields json, String key, Object limit) {
    return limit instanceof Double real && real.isInfinite() ? json : json.with(key, limit);
  }

  List<String> text() {
    int indent =
        4 + entries.stream().mapToInt(entry -> entry.descriptor().id().length()).max().orElse(0);
    List<String> lines = new ArrayList<>();
    byKind()
        .forEach((kind, ofKind) -> {
          if (!lines.isEmpty()) {
            lines.add("");
          }
          lines.add(kind.id());
          ofKind.forEach(entry -> describe(entry, indent, lines));
        });
    return lines;
  }

  private static void describe(Entry entry, int indent, List<String> lines) {
    Descriptor descriptor = entry.descriptor();
    wrap("  " + descriptor.id(), indent, descriptor.description(), lines);
    if (!entry.obstacle().isEmpty()) {
      wrap("", indent, "Unavailable: " + entry.obstacle(), lines);
    }
    for (Parameter<?> parameter : descriptor.parameters()) {
      String text =
          "%s=%s (%s): %s"
              .formatted(
                  parameter.name(),
                  parameter.fallback(),
                  parameter.expected(),
                  parameter.description());
      wrap(" ".repeat(indent) + "-", indent + 2, text, lines);
    }
  }

  private static void wrap(String lead, int indent, String text, List<String> lines) {
    StringBuilder line = new StringBuilder(lead).repeat(' ', indent - 1 - lead.length());
    for (String word : text.split("\\s+", -1)) {
      if (line.length() > indent && line.length() + 1 + word.length() > WIDTH) {
        lines.add(line.toString());
        line = new StringBuilder(" ".repeat(indent - 1));
      }
      line.append(' ').append(word);
    }
    lines.add(line.toString());
  }
}
