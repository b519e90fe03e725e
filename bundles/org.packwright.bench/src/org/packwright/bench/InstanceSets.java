package org.packwright.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Settings;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Generator;
import org.packwright.api.variant.InstanceReader;
import org.packwright.io.AtomicFile;
import org.packwright.io.InputFile;
import org.packwright.io.Json;

/**
 * The instances of an experiment: files by pattern, or a generator's output. Each is read here
 * once, so that a bad one is refused before any run.
 *
 * @param data the folder that file names are relative to
 */
record InstanceSets(Catalog catalog, InstanceReader reader, Path data) {
  record Member(String set, String name, Fields source, Allowance limits, Known known) {}

  private static final String COPIES = "instances/";
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

  List<Member> of(List<Fields> entries, Allowance common) {
    List<Member> members = new ArrayList<>();
    for (Fields entry : entries) {
      Stream<String> own =
          entry.has("generator")
              ? Stream.of("name", "generator", "set", "seeds")
              : Stream.of("name", "files", "every", "problem");
      entry.allowOnly(Stream.concat(own, Allowance.KEYS.stream()).toList());
      members.addAll(
          entry.has("generator")
              ? generated(entry, common.changedBy(entry))
              : filed(entry, common.changedBy(entry)));
    }
    return members;
  }

  /**
   * Copies a source's instance into a campaign's folder, and returns the source that stands for the
   * copy. A file that is gone or has changed is left to be reported by the runs that need it.
   */
  Fields copy(Fields source, Path folder) throws IOException {
    if (!source.has("file") || isCopy(source)) {
      return source;
    }
    Instance instance;
    try {
      instance = load(source, "");
    } catch (InputException e) {
      return source;
    }
    String name = COPIES + digestOf(instance) + ".json";
    Files.createDirectories(folder.resolve(COPIES));
    AtomicFile.write(folder.resolve(name), Json.line(instance.data()) + "\n");
    return source.with("file", name);
  }

  /** A file's digest will not do, as a layout may take its bins from a second file. */
  private static String digestOf(Instance instance) {
    return Trial.digest(Json.line(instance.data()).getBytes(StandardCharsets.UTF_8));
  }

  private static boolean isCopy(Fields source) {
    return source.text("file", "").startsWith(COPIES);
  }

  /** The instance that a source stands for; a copy gets the given name. */
  Instance load(Fields source, String name) {
    if (isCopy(source)) {
      return new Instance(name, Json.read(data.resolve(source.text("file"))));
    }
    if (source.has("file")) {
      Path file = Path.of(source.text("file"));
      if (!Trial.digest(InputFile.bytes(file)).equals(source.text("digest"))) {
        throw new InputException(
                "it has changed since the campaign was planned; run the experiment file again")
            .in(file.toString());
      }
      return reader.read(file, readOptions(source)).get((int) source.whole("position"));
    }
    String id = source.text("generator");
    Generator generator =
        catalog
            .find(Generator.class, id)
            .orElseThrow(() -> source.fault("there is no generator \"" + id + "\""));
    Settings settings = Settings.DEFAULTS;
    for (var value : source.object("set").asMap().entrySet()) {
      settings = settings.with(value.getKey(), value.getValue().toString());
    }
    settings.check(id, generator.descriptor().parameters());
    return generator.generate(settings, source.whole("seed"));
  }

  private List<Member> generated(Fields entry, Allowance limits) {
    String set = entry.text("name", entry.text("generator"));
    return Experiment.seeds(entry).stream()
        .map(seed -> {
          Fields source =
              Fields.from(Map.of("generator", entry.text("generator")), entry.line())
                  .with("set", entry.has("set") ? entry.object("set") : Fields.EMPTY)
                  .with("seed", seed);
          load(source, "");
          return new Member(set, set + " " + seed, source, limits, Known.NOTHING);
        })
        .toList();
  }

  private List<Member> filed(Fields entry, Allowance limits) {
    List<Path> files = matching(entry);
    long every = entry.whole("every", 1);
    if (files.isEmpty() || every < 1) {
      throw entry.fault(
          every < 1
              ? "\"every\" must be 1 or more"
              : "no file matches " + data.resolve("").toAbsolutePath() + "/" + entry.text("files"));
    }
    Map<Path, Map<String, Known>> tables = new HashMap<>();
    List<Member> members = new ArrayList<>();
    for (long k = 0; k < files.size(); k += every) {
      Path file = files.get((int) k).toAbsolutePath().normalize();
      Map<String, Known> known = tables.computeIfAbsent(file.resolveSibling(""), Known::in);
      String digest = Trial.digest(InputFile.bytes(file));
      List<Instance> instances = reader.read(file, readOptions(entry));
      for (int position = 0; position < instances.size(); position++) {
        String name =
            instances.size() == 1
                ? String.valueOf(file.getFileName())
                : instances.get(position).name();
        Fields source =
            Fields.of(
                "file",
                file.toString(),
                "digest",
                digest,
                "position",
                position,
                "content",
                digestOf(instances.get(position)));
        members.add(
            new Member(
                entry.text("name", entry.text("files")),
                name,
                entry.has("problem") ? source.with("problem", entry.text("problem")) : source,
                limits,
                known.getOrDefault(name, Known.NOTHING)));
      }
    }
    return members;
  }

  private static Map<String, String> readOptions(Fields entry) {
    return entry.has("problem") ? Map.of("problem", entry.text("problem")) : Map.of();
  }

  /** A file, the files in a folder, or those that match a glob. */
  private List<Path> matching(Fields entry) {
    String pattern = entry.text("files");
    Matcher wildcard = WILDCARD.matcher(pattern);
    int split = wildcard.find() ? pattern.lastIndexOf('/', wildcard.start()) + 1 : pattern.length();
    Path start = data.resolve(pattern.substring(0, split));
    if (!Files.isDirectory(start)) {
      return split == pattern.length() && Files.exists(start) ? List.of(start) : List.of();
    }
    String glob = split == pattern.length() ? "*" : pattern.substring(split);
    try (Stream<Path> files =
        Files.walk(
            start,
            glob.contains("**") ? Integer.MAX_VALUE : glob.split("/").length,
            FileVisitOption.FOLLOW_LINKS)) {
      PathMatcher matcher = start.getFileSystem().getPathMatcher("glob:" + glob);
      return files
          .filter(file ->
              Files.isRegularFile(file)
                  && matcher.matches(start.relativize(file))
                  && !file.endsWith(Known.FILE))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException | PatternSyntaxException e) {
      throw entry.fault("the files " + pattern + " cannot be listed: " + e.getMessage());
    }
  }
}
