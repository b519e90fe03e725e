package org.packwright.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.io.AtomicFile;
import org.packwright.io.Json;

/**
 * A campaign's folder: its plan, and results files that only ever grow. Each writer has a file of
 * its own.
 */
record Campaign(Path folder) {
  static final String PLAN = "campaign.json";

  /**
   * Stores a plan with a copy of each instance that comes from a file, so that the folder needs
   * nothing outside itself.
   */
  Plan store(Plan plan, InstanceSets instances) throws IOException {
    Map<Fields, Fields> copies = new HashMap<>();
    List<Trial> trials = new ArrayList<>();
    for (Trial trial : plan.trials()) {
      Fields source = trial.source();
      if (!copies.containsKey(source)) {
        copies.put(source, instances.copy(source, folder));
      }
      trials.add(trial.withSource(copies.getOrDefault(source, source)));
    }
    Plan portable = new Plan(plan.name(), trials, plan.published());
    AtomicFile.write(folder.resolve(PLAN), Json.pretty(portable.toFields()));
    return portable;
  }

  Plan plan() {
    try {
      return Plan.from(Json.read(folder.resolve(PLAN)));
    } catch (InputException e) {
      throw e.in(folder.resolve(PLAN).toString());
    }
  }

  /** The finished trials of a plan by key, in its order. */
  Map<String, Outcome> outcomes(Plan plan) throws IOException {
    Map<String, Fields> lines = new HashMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "results*.jsonl")) {
      for (Path file : files) {
        new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
            .lines()
            .flatMap(Campaign::whole)
            .forEach(line -> lines.putIfAbsent(line.text("key"), line));
      }
    }
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    for (Trial trial : plan.trials()) {
      Optional.ofNullable(lines.get(trial.key()))
          .ifPresent(line -> outcomes.put(line.text("key"), Outcome.from(line, trial)));
    }
    return outcomes;
  }

  /** The runs still to be made, in the order to make them. */
  List<Trial> pending(Plan plan) throws IOException {
    Set<String> done = outcomes(plan).keySet();
    return RunOrder.balanced(plan.trials()).stream()
        .filter(trial -> !done.contains(trial.key()))
        .toList();
  }

  /** A line that a kill cut short is no result: its trial runs again. */
  private static Stream<Fields> whole(String line) {
    try {
      return Stream.of(Json.parse(line)).filter(json -> json.has("key"));
    } catch (InputException e) {
      return Stream.empty();
    }
  }

  void append(String writer, Outcome outcome) throws IOException {
    Path file = folder.resolve("results" + writer + ".jsonl");
    try (FileChannel channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      long end = channel.size();
      ByteBuffer last = ByteBuffer.allocate(1);
      boolean torn = end > 0 && channel.read(last, end - 1) == 1 && last.get(0) != '\n';
      ByteBuffer line =
          StandardCharsets.UTF_8.encode((torn ? "\n" : "") + Json.line(outcome.toFields()) + "\n");
      channel.position(end);
      while (line.hasRemaining()) {
        channel.write(line);
      }
      channel.force(false);
    }
  }
}
