package org.packwright.api.component;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.packwright.api.data.Fields;

/** The JSON form of a pipeline. */
final class PipelineJson {
  private PipelineJson() {}

  static Fields write(Pipeline pipeline) {
    Map<String, Object> use = new LinkedHashMap<>();
    pipeline
        .steps()
        .forEach((kind, steps) ->
            use.put(
                kind.id(),
                steps.stream()
                    .map(step ->
                        step.enabled() ? step.id() : Fields.of("id", step.id(), "enabled", false))
                    .toList()));
    Map<String, Object> set = new LinkedHashMap<>();
    pipeline.settings().forEach((id, settings) -> set.put(id, Fields.from(settings.values(), 0)));
    return Fields.of(
        "format",
        Pipeline.FORMAT,
        "name",
        pipeline.name(),
        "use",
        Fields.from(use, 0),
        "set",
        Fields.from(set, 0));
  }

  static Pipeline read(Fields json) {
    String format = json.text("format", Pipeline.FORMAT);
    if (!format.equals(Pipeline.FORMAT)) {
      throw json.fault("the format is \"" + format + "\"; this release reads " + Pipeline.FORMAT);
    }
    json.allowOnly(List.of("format", "name", "use", "set"));
    Pipeline pipeline = Pipeline.named(json.text("name", "custom"));
    Fields use = json.has("use") ? json.object("use") : Fields.EMPTY;
    for (var entry : use.asMap().entrySet()) {
      List<?> steps = entry.getValue() instanceof List<?> list ? list : List.of(entry.getValue());
      pipeline =
          pipeline.withSteps(
              Kind.of(entry.getKey()), steps.stream().map(step -> step(step, use)).toList());
    }
    Fields set = json.has("set") ? json.object("set") : Fields.EMPTY;
    for (String id : set.keys()) {
      for (var value : set.object(id).asMap().entrySet()) {
        pipeline = pipeline.set(id, value.getKey(), value.getValue());
      }
    }
    return pipeline;
  }

  private static Pipeline.Step step(Object json, Fields parent) {
    if (json instanceof Fields step) {
      step.allowOnly(List.of("id", "enabled"));
      return new Pipeline.Step(step.text("id"), step.flag("enabled", true));
    }
    if (json instanceof String id) {
      return new Pipeline.Step(id, true);
    }
    throw parent.fault("a component is named by its id in quotes, not by " + json);
  }
}
