package org.packwright.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Request;
import org.packwright.io.Json;
import picocli.CommandLine.Option;

/** The limits and the pipeline of a run. */
final class RunOptions {
  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      order = 10,
      description = "Stop each instance after this time, with its best packing and a bound.")
  private double timeLimit = Double.POSITIVE_INFINITY;

  @Option(
      names = "--node-limit",
      paramLabel = "N",
      order = 11,
      description = "Stop each stage after this many tree nodes.")
  private long nodeLimit = Long.MAX_VALUE;

  @Option(
      names = "--gap",
      paramLabel = "FRACTION",
      order = 12,
      description = "Stop within this fraction of the bound, such as 0.01. Default: 0.")
  private double gap;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 13,
      description = "How many threads a run may use. Default: 1, with which runs repeat exactly.")
  private int threads = 1;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 14,
      description = "Seed the components' random numbers. Default: 0.")
  private long seed;

  @Option(
      names = "--pipeline",
      paramLabel = "NAME|FILE",
      order = 20,
      description = "A preset's id, or a pipeline file.")
  private @Nullable String pipeline;

  @Option(
      names = "--use",
      paramLabel = "KIND=ID[,ID...]",
      order = 21,
      description = "Use exactly these components of a kind; KIND= switches the kind off.")
  private List<String> uses = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "ID.PARAMETER=VALUE",
      order = 22,
      description = "Set a component's parameter.")
  private Map<String, String> settings = new LinkedHashMap<>();

  /**
   * Makes the request for any instance.
   *
   * @throws InputException at once, if an option is invalid
   */
  Function<Instance, Request> requests(Session session) {
    Pipeline chosen = withSettings(withUses(base(session)));
    Function<Instance, Request> requests =
        instance ->
            Request.of(instance)
                .withPipeline(chosen)
                .withTimeLimit(timeLimit)
                .withNodeLimit(nodeLimit)
                .withGap(gap)
                .withThreads(threads)
                .withSeed(seed);
    // A request checks its own limits.
    var _ = requests.apply(new Instance("", Fields.EMPTY));
    return requests;
  }

  /** The pipeline file, if one is named. */
  List<Path> files() {
    return pipeline == null ? List.of() : List.of(Path.of(pipeline));
  }

  private Pipeline base(Session session) {
    if (pipeline == null) {
      return Pipeline.DEFAULT;
    }
    Optional<Preset> preset = session.catalog().find(Preset.class, pipeline);
    if (preset.isPresent() || pipeline.equals(Pipeline.DEFAULT.name())) {
      return preset.map(Preset::pipeline).orElse(Pipeline.DEFAULT);
    }
    if (!Files.exists(Path.of(pipeline))) {
      throw new InputException(
          "--pipeline "
              + pipeline
              + " is neither a file nor a preset; the presets are "
              + session.ids(Preset.class));
    }
    try {
      return Pipeline.from(Json.read(Path.of(pipeline)));
    } catch (InputException e) {
      throw e.in(pipeline);
    }
  }

  private Pipeline withUses(Pipeline base) {
    Map<Kind, Set<String>> chosen = new EnumMap<>(Kind.class);
    for (String use : uses) {
      int equals = use.indexOf('=');
      if (equals < 0) {
        throw new InputException(
            "--use takes KIND=ID[,ID...], such as lp=highs, not \"" + use + "\"");
      }
      Set<String> ids =
          chosen.computeIfAbsent(
              Kind.of(use.substring(0, equals).strip()), _ -> new LinkedHashSet<>());
      Stream.of(use.substring(equals + 1).split(",", -1))
          .map(String::strip)
          .filter(id -> !id.isEmpty() && !id.equals("none"))
          .forEach(ids::add);
    }
    Pipeline result = base;
    for (var entry : chosen.entrySet()) {
      result = result.use(entry.getKey(), entry.getValue().toArray(String[]::new));
    }
    return result;
  }

  private Pipeline withSettings(Pipeline base) {
    Pipeline result = base;
    for (var setting : settings.entrySet()) {
      String name = setting.getKey();
      int dot = name.indexOf('.');
      if (dot <= 0) {
        throw new InputException(
            "--set takes ID.PARAMETER=VALUE, such as beam.width=4, not \"" + name + "\"");
      }
      result = result.set(name.substring(0, dot), name.substring(dot + 1), setting.getValue());
    }
    return result;
  }
}
