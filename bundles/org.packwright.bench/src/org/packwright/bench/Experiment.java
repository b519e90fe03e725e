package org.packwright.bench;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.packwright.api.component.Catalog;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.InstanceReader;
import org.packwright.io.Json;

/** Reads an experiment file, and spells it out as instances by pipelines by seeds. */
final class Experiment {
  static final String FORMAT = "packwright-experiment/1";

  private static final long MOST_RUNS = 1_000_000;

  private final Catalog catalog;
  private final InstanceReader reader;

  Experiment(Catalog catalog, InstanceReader reader) {
    this.catalog = catalog;
    this.reader = reader;
  }

  /**
   * Instances and figures are looked for under {@code data}, pipeline files beside the experiment.
   */
  Plan read(Path file, Path data) {
    try {
      Fields json = Json.read(file);
      Plan.requireFormat(json, FORMAT);
      json.allowOnly(
          Stream.concat(
                  Stream.of("format", "name", "instances", "pipelines", "seeds", "published"),
                  Allowance.KEYS.stream())
              .toList());
      Map<String, Contenders.Contender> contenders =
          new Contenders(catalog, file.toAbsolutePath().resolveSibling(""))
              .of(entries(json, "pipelines", "pipeline", List.of("default")));
      List<InstanceSets.Member> members =
          new InstanceSets(catalog, reader, data)
              .of(
                  entries(json, "instances", "files", List.of()),
                  Allowance.DEFAULT.changedBy(json));
      List<Published> published =
          entries(json, "published", "file", List.of()).stream()
              .flatMap(entry -> Published.read(data.resolve(entry.text("file")), members).stream())
              .toList();
      return new Plan(
          json.text("name", Plan.stem(file)), trials(members, contenders, seeds(json)), published);
    } catch (InputException e) {
      throw e.in(file.toString());
    }
  }

  private static List<Trial> trials(
      List<InstanceSets.Member> members,
      Map<String, Contenders.Contender> contenders,
      List<Long> seeds) {
    long runs = (long) members.size() * contenders.size() * seeds.size();
    if (runs == 0 || runs > MOST_RUNS) {
      throw new InputException(
          "it comes to "
              + runs
              + " runs; it needs instances, pipelines and seeds for 1 to "
              + MOST_RUNS);
    }
    Map<String, Trial> trials = new LinkedHashMap<>();
    members.forEach(member ->
        seeds.forEach(seed ->
            contenders.forEach((name, contender) -> {
              Trial trial =
                  new Trial(
                      member.set(),
                      member.name(),
                      member.source(),
                      name,
                      contender.pipeline(),
                      contender.proof(),
                      seed,
                      member.limits(),
                      member.known());
              trials.putIfAbsent(trial.key(), trial);
            })));
    return List.copyOf(trials.values());
  }

  static List<Long> seeds(Fields json) {
    return json.has("seeds")
        ? json.numbers("seeds").stream()
            .map(seed -> json.with("seeds", seed).whole("seeds"))
            .toList()
        : List.of(0L);
  }

  /** A list whose entries are objects, or texts that stand for an object with just one key. */
  private static List<Fields> entries(
      Fields json, String key, String shortKey, List<String> fallback) {
    Object value = Objects.requireNonNullElse(json.get(key), fallback);
    return (value instanceof List<?> list ? list : List.of(value))
        .stream()
            .map(entry ->
                entry instanceof Fields object
                    ? object
                    : Fields.from(Map.of(shortKey, entry), json.line()))
            .toList();
  }
}
