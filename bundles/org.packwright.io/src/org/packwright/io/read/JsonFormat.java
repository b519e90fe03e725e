package org.packwright.io.read;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;
import org.packwright.io.Json;

/** The JSON form, which holds any instance of any variant. */
@Component
public final class JsonFormat implements Format {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of("json", "Packwright's own form, which holds any instance of any variant.");

  /** Also after a comment, which JSON forbids, so that the parser gets to say so. */
  private static final Pattern OPENING =
      Pattern.compile("\\s*+(\\[\\s*+)?\\{|\\s*+[/#`][^{]{0,2000}+\\{\\s*+\"");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public List<String> extensions() {
    return List.of("json", "jsonl");
  }

  @Override
  public Match recognise(Source source) {
    if (OPENING.matcher(source.text()).lookingAt()) {
      // Not certain, so that a plug-in can claim a JSON layout of its own.
      return Match.LIKELY;
    }
    boolean named = source.name().toLowerCase(Locale.ROOT).endsWith(".json");
    return named && !source.text().isBlank() ? Match.POSSIBLE : Match.NO;
  }

  @Override
  public List<Instance> read(Source source) {
    return Json.parseAll(source.text()).stream().map(JsonFormat::instance).toList();
  }

  private static Instance instance(Fields json) {
    String format = json.text("format", Instance.FORMAT);
    if (!format.equals(Instance.FORMAT)) {
      throw json.fault(
          "the format is \"" + format + "\"; this release reads instances in " + Instance.FORMAT);
    }
    return new Instance(json.text("name", ""), json);
  }

  @Override
  public Written write(Instance instance) {
    Map<String, Object> entries = new LinkedHashMap<>();
    entries.put("format", Instance.FORMAT);
    entries.put("problem", instance.variant());
    entries.putAll(instance.data().asMap());
    return new Written(
        Json.pretty(Fields.from(entries, 0)).getBytes(StandardCharsets.UTF_8), List.of());
  }
}
