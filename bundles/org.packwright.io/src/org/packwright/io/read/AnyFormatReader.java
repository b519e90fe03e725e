package org.packwright.io.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.packwright.api.component.Catalog;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.InstanceReader;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;
import org.packwright.io.Importer;
import org.packwright.io.ReadOption;
import org.packwright.io.Text;
import org.packwright.io.table.FileSource;
import org.packwright.io.table.Given;

/** Hands a file to the registered format that is surest of it, and adds what the user gave. */
@Component
public final class AnyFormatReader implements InstanceReader, Importer {
  @Reference private Catalog catalog;

  @Override
  public List<Instance> read(Path file, Map<String, String> options) {
    return read(file, options, _ -> {});
  }

  @Override
  public List<Instance> read(String name, byte[] content, Map<String, String> options) {
    return read(name, content, options, _ -> {});
  }

  @Override
  public List<Instance> read(Path file, Map<String, String> options, Consumer<String> notes) {
    try {
      return read(FileSource.of(file, options), notes);
    } catch (InputException e) {
      throw e.in(file.toString());
    }
  }

  @Override
  public List<Instance> read(
      String name, byte[] content, Map<String, String> options, Consumer<String> notes) {
    try {
      return read(FileSource.of(name, content, options), notes);
    } catch (InputException e) {
      throw e.in(name);
    }
  }

  private List<Instance> read(FileSource source, Consumer<String> notes) {
    String named = source.options().get(ReadOption.FORMAT);
    List<Instance> instances =
        firstReading(named == null ? surest(source) : List.of(byId(named)), source);
    List<Instance> result = new ArrayList<>();
    for (Instance instance : instances) {
      String position = instances.size() == 1 ? "" : "#" + (result.size() + 1);
      String name = instance.name().isBlank() ? source.name() + position : instance.name();
      result.add(new Instance(name, completed(instance, source)));
    }
    source.remarks().forEach(notes);
    return result;
  }

  /**
   * Of equally sure formats, the first that can read the file; failing that, the first's reason.
   */
  private static List<Instance> firstReading(List<Format> candidates, FileSource source) {
    List<InputException> refusals = new ArrayList<>();
    for (Format format : candidates) {
      try {
        source.beginReading();
        List<Instance> instances = format.read(source);
        if (instances.isEmpty()) {
          throw new InputException("the file holds no instance");
        }
        if (source.options().containsKey(ReadOption.BINS) && !source.wasReadAsTables()) {
          throw new InputException(
              "--bins is for tables, but this file is in the format " + format.descriptor().id());
        }
        for (Instance instance : instances) {
          String wanted = source.options().getOrDefault(ReadOption.PROBLEM, instance.variant());
          if (!wanted.equals(instance.variant())) {
            throw new InputException(
                "the file holds the problem " + instance.variant() + ", not " + wanted);
          }
        }
        return instances;
      } catch (InputException e) {
        refusals.add(e);
      }
    }
    throw refusals.getFirst();
  }

  /** An instance's data with what the options give, once its variant has had its say. */
  private Fields completed(Instance instance, FileSource source) {
    Map<String, String> options = source.options();
    Variant variant = catalog.find(Variant.class, instance.variant()).orElse(null);
    if (variant == null) {
      return instance.data();
    }
    Fields data = instance.data();
    if (!source.wasReadAsTables()) {
      data = Given.isAny(options) ? Given.apply(data, variant.schema(), source) : data;
      remarkOnEmptyList(data, variant.schema(), source);
    }
    variant
        .remarks(new Instance(instance.name(), data))
        .forEach(remark -> source.remark(0, remark));
    return data;
  }

  private static void remarkOnEmptyList(Fields data, Schema schema, Format.Source source) {
    schema.tables().stream()
        .limit(1)
        .filter(table -> data.get(table.key()) instanceof List<?> rows && rows.isEmpty())
        .forEach(table ->
            source.remark(
                data.line(),
                "the list of " + table.key() + " has no rows, so there is nothing to pack"));
  }

  private Format byId(String id) {
    return sorted().stream()
        .filter(format -> format.descriptor().id().equals(id))
        .findFirst()
        .orElseThrow(() ->
            new InputException("there is no format \"" + id + "\"; the formats are " + ids()));
  }

  /**
   * The surest formats, first that of the problem named, then those whose usual ending the file
   * has.
   */
  private List<Format> surest(Format.Source source) {
    String name = source.name().toLowerCase(Locale.ROOT);
    TreeMap<Format.Match, List<Format>> byMatch =
        sorted().stream()
            .collect(
                Collectors.groupingBy(
                    format -> format.recognise(source), TreeMap::new, Collectors.toList()));
    byMatch.remove(Format.Match.NO);
    if (byMatch.isEmpty()) {
      boolean blank = Text.decode(source.bytes()).filter(String::isBlank).isPresent();
      throw new InputException(
          blank ? "the file is empty" : "the content is in none of the known formats: " + ids());
    }
    return byMatch.lastEntry().getValue().stream()
        .sorted(
            Comparator.<Format, Boolean>comparing(format ->
                    !format.descriptor().id().equals(source.options().get(ReadOption.PROBLEM)))
                .thenComparing(format ->
                    format.extensions().stream().noneMatch(end -> name.endsWith("." + end))))
        .toList();
  }

  private List<Format> sorted() {
    return catalog.all(Format.class);
  }

  private String ids() {
    return sorted().stream()
        .map(format -> format.descriptor().id())
        .collect(Collectors.joining(", "));
  }
}
