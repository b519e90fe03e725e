package org.packwright.api.component;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;

/**
 * Names the components of a run, their order and their parameters. A kind that it does not mention
 * comes from the variant's default pipeline; a kind with an empty list is switched off.
 *
 * @param name a label for people
 * @param steps the components of each mentioned kind, in the order they run
 * @param settings parameter values by component id
 */
public record Pipeline(String name, Map<Kind, List<Step>> steps, Map<String, Settings> settings) {
  /** The value of the {@code format} key of the JSON form. */
  public static final String FORMAT = "packwright-pipeline/1";

  /** Mentions nothing, so that the variant's default applies. */
  public static final Pipeline DEFAULT = named("default");

  /** A component in a pipeline; a disabled one keeps its place but does not run. */
  public record Step(String id, boolean enabled) {}

  /** Copies the maps into a fixed order. */
  public Pipeline {
    Map<Kind, List<Step>> ordered = new EnumMap<>(Kind.class);
    steps.forEach((kind, list) -> ordered.put(kind, List.copyOf(list)));
    for (Kind kind : ordered.keySet()) {
      if (!kind.inPipelines()) {
        throw new InputException("a pipeline cannot name a " + kind.id());
      }
    }
    steps = Collections.unmodifiableMap(ordered);
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }

  /** A pipeline that mentions nothing yet. */
  public static Pipeline named(String name) {
    return new Pipeline(name, Map.of(), Map.of());
  }

  /** This pipeline with exactly these components of a kind. */
  public Pipeline use(Kind kind, String... ids) {
    return withSteps(kind, Stream.of(ids).map(id -> new Step(id, true)).toList());
  }

  /** This pipeline with exactly these steps of a kind. */
  public Pipeline withSteps(Kind kind, List<Step> list) {
    Map<Kind, List<Step>> changed = new HashMap<>(steps);
    changed.put(kind, list);
    return new Pipeline(name, changed, settings);
  }

  /** This pipeline with one parameter set. */
  public Pipeline set(String id, String parameter, Object value) {
    Map<String, Settings> changed = new HashMap<>(settings);
    changed.put(id, settingsOf(id).with(parameter, value.toString()));
    return new Pipeline(name, steps, changed);
  }

  /** The enabled components of a kind, in order. */
  public List<String> ids(Kind kind) {
    return steps.getOrDefault(kind, List.of()).stream()
        .filter(Step::enabled)
        .map(Step::id)
        .toList();
  }

  /** The values set for a component. */
  public Settings settingsOf(String id) {
    return settings.getOrDefault(id, Settings.DEFAULTS);
  }

  /** This pipeline, with the kinds and parameters that it leaves open taken from another. */
  public Pipeline over(Pipeline base) {
    Map<Kind, List<Step>> merged = new HashMap<>(base.steps);
    merged.putAll(steps);
    Pipeline result = new Pipeline(name, merged, base.settings);
    for (var component : settings.entrySet()) {
      for (var value : component.getValue().values().entrySet()) {
        result = result.set(component.getKey(), value.getKey(), value.getValue());
      }
    }
    return result;
  }

  /** The JSON form. */
  public Fields toFields() {
    return PipelineJson.write(this);
  }

  /**
   * Reads the JSON form.
   *
   * @throws InputException if it is malformed or of a later version
   */
  public static Pipeline from(Fields json) {
    return PipelineJson.read(json);
  }
}
