package org.packwright.io.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.InstanceReader;
import org.packwright.io.Importer;
import org.packwright.io.Text;

/** Hands a file to the registered format that is surest of it. */
@Component
public final class AnyFormatReader implements InstanceReader, Importer {
  @Reference private volatile List<Format> formats = List.of();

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
      return read(FileSource.of(file, options, notes));
    } catch (InputException e) {
      throw e.in(file.toString());
    }
  }

  @Override
  public List<Instance> read(
      String name, byte[] content, Map<String, String> options, Consumer<String> notes) {
    try {
      return read(new FileSource(name, content, null, options, notes));
    } catch (InputException e) {
      throw e.in(name);
    }
  }

  private List<Instance> read(Format.Source source) {
    String named = source.options().get("format");
    List<Instance> instances = (named == null ? surest(source) : byId(named)).read(source);
    List<Instance> result = new ArrayList<>();
    for (Instance instance : instances) {
      String position = instances.size() == 1 ? "" : "#" + (result.size() + 1);
      result.add(
          instance.name().isBlank()
              ? new Instance(source.name() + position, instance.data())
              : instance);
    }
    return result;
  }

  private Format byId(String id) {
    return formats.stream()
        .filter(format -> format.descriptor().id().equals(id))
        .findFirst()
        .orElseThrow(() ->
            new InputException("there is no format \"" + id + "\"; the formats are " + ids()));
  }

  private Format surest(Format.Source source) {
    String name = source.name().toLowerCase(Locale.ROOT);
    Format best = null;
    int bestScore = 0;
    for (Format format : sorted()) {
      Format.Match match = format.recognise(source);
      boolean usualEnding = format.extensions().stream().anyMatch(end -> name.endsWith("." + end));
      int score = sureness(match) + (usualEnding ? 1 : 0);
      if (match != Format.Match.NO && score > bestScore) {
        best = format;
        bestScore = score;
      }
    }
    if (best == null) {
      throw new InputException(whyUnknown(source));
    }
    return best;
  }

  /** Steps of two, so that the file name's ending only breaks ties. */
  private static int sureness(Format.Match match) {
    return switch (match) {
      case NO -> 0;
      case POSSIBLE -> 2;
      case LIKELY -> 4;
      case CERTAIN -> 6;
    };
  }

  private String whyUnknown(Format.Source source) {
    if (Text.decode(source.bytes()).filter(String::isBlank).isPresent()) {
      return "the file is empty";
    }
    return "the content is in none of the known formats: " + ids();
  }

  private List<Format> sorted() {
    return formats.stream()
        .sorted(Comparator.comparing(format -> format.descriptor().id()))
        .toList();
  }

  private String ids() {
    return sorted().stream()
        .map(format -> format.descriptor().id())
        .collect(Collectors.joining(", "));
  }
}
