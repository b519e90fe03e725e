package org.packwright.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.io.Json;

/** The pipelines of an experiment, with their parameter grids spelt out. */
record Contenders(Catalog catalog, Path folder) {
  private static final int MOST_PIPELINES = 10_000;

  /** A pipeline, and whether its results must come with a proof. */
  record Contender(Pipeline pipeline, boolean proof) {}

  Map<String, Contender> of(List<Fields> entries) {
    Map<String, Contender> contenders = new LinkedHashMap<>();
    for (Fields entry : entries) {
      entry.allowOnly(List.of("name", "pipeline", "use", "set", "grid", "proof"));
      String base = entry.text("pipeline", "default");
      Pipeline changes = Pipeline.from(entry.without("pipeline").without("grid").without("proof"));
      grid(entry, entry.text("name", base), changes.over(base(base, entry)))
          .forEach((name, pipeline) -> {
            if (contenders.put(
                    name,
                    new Contender(
                        new Pipeline(name, pipeline.steps(), pipeline.settings()),
                        entry.flag("proof", false)))
                != null) {
              throw entry.fault("two pipelines are called \"" + name + "\"; give each a \"name\"");
            }
          });
    }
    return contenders;
  }

  private Pipeline base(String name, Fields entry) {
    Optional<Preset> preset = catalog.find(Preset.class, name);
    if (preset.isPresent() || name.equals(Pipeline.DEFAULT.name())) {
      return preset.map(Preset::pipeline).orElse(Pipeline.DEFAULT);
    }
    Path file = folder.resolve(name);
    if (!Files.exists(file)) {
      throw entry.fault(
          "the pipeline \"" + name + "\" is neither a preset nor a file beside the experiment");
    }
    try {
      return Pipeline.from(Json.read(file));
    } catch (InputException e) {
      throw e.in(file.toString());
    }
  }

  private static Map<String, Pipeline> grid(Fields entry, String name, Pipeline pipeline) {
    Map<String, Pipeline> points = Map.of(name, pipeline);
    for (var axis : (entry.has("grid") ? entry.object("grid") : Fields.EMPTY).asMap().entrySet()) {
      String[] parts = axis.getKey().split("\\.", 2);
      if (parts.length < 2 || !(axis.getValue() instanceof List<?> values) || values.isEmpty()) {
        throw entry.fault(
            "a grid maps ID.PARAMETER to a list of values, which \""
                + axis.getKey()
                + "\" does not");
      }
      if ((long) points.size() * values.size() > MOST_PIPELINES) {
        throw entry.fault("the grid has more than " + MOST_PIPELINES + " points");
      }
      Map<String, Pipeline> next = new LinkedHashMap<>();
      points.forEach((label, point) ->
          values.forEach(value ->
              next.put(
                  label + " " + axis.getKey() + "=" + value,
                  point.set(parts[0], parts[1], value))));
      points = next;
    }
    return points;
  }
}
