package org.packwright.io.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.Variant;
import org.packwright.io.ReadOption;
import org.packwright.io.sheet.Sheet;

/** What CSV, TSV and xlsx share: they hold the tables of whichever variants are registered. */
abstract class TableFormat implements Format {
  private static final int HEAD = 4096;
  private static final Pattern JSON = Pattern.compile("\\{|[\\[/#`][^{]*+\\{\\s*+\"");

  abstract List<Variant> variants();

  @Override
  public List<Instance> read(Source source) {
    return List.of(TableImport.read(source, new Vocabularies(visible(), source.options())));
  }

  /** How sure it is that a text is a table, if its separator is among the wanted ones. */
  Match recogniseText(Source source, Predicate<Character> wanted) {
    String text = source.text();
    String start = text.substring(0, Math.min(HEAD, text.length())).strip();
    Map<String, String> options = source.options();
    boolean announced =
        source.name().toLowerCase(Locale.ROOT).matches(".*\\.[ct]sv")
            || Stream.of(ReadOption.CAPACITY, ReadOption.BINS, ReadOption.PARTIAL)
                .anyMatch(options::containsKey)
            || !ReadOption.under(ReadOption.COLUMN, options).isEmpty();
    // Benchmark files and JSON need not wait for the parser to load.
    if (text.isBlank()
        || JSON.matcher(start).lookingAt()
        || (!announced && start.chars().noneMatch(Character::isLetter))) {
      return Match.NO;
    }
    Vocabularies vocabularies = new Vocabularies(visible(), options);
    Sheet head = vocabularies.head(text);
    if (!wanted.test(head.separator())) {
      return Match.NO;
    }
    if (vocabularies.score(head) > 0) {
      return Match.LIKELY;
    }
    boolean columns =
        head.rows().stream().anyMatch(row -> row.values().size() > 1 && row.hasNumber());
    return announced || columns ? Match.POSSIBLE : Match.NO;
  }

  TableExport export(Instance instance) {
    return visible().stream()
        .filter(variant -> variant.descriptor().id().equals(instance.variant()))
        .map(variant -> new TableExport(instance, variant.schema()))
        .findFirst()
        .orElseThrow(
            () -> new InputException("there is no problem \"" + instance.variant() + "\""));
  }

  /** One variant for each id; as in the catalog, a plug-in's hides a built-in. */
  private List<Variant> visible() {
    Map<String, Variant> byId = new LinkedHashMap<>();
    variants()
        .forEach(variant ->
            byId.merge(
                variant.descriptor().id(),
                variant,
                (known, other) ->
                    other.getClass().getName().startsWith("org.packwright.") ? known : other));
    return List.copyOf(byId.values());
  }
}
