package org.packwright.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * An installation's folder {@code startup}: the JDK's ahead-of-time cache of the classes that a
 * solve needs, parsed and linked, the jar that names their class path, and the framework's state.
 * The launch scripts use it while its copy of {@code release} is that of their Java.
 */
final class StartupCache {
  private final Installation installation;
  private final Path folder;
  private final Path classPath;

  StartupCache(Installation installation) {
    this.installation = installation;
    folder = installation.home().resolve("startup");
    classPath = folder.resolve("class-path.jar");
  }

  /** Whether this JVM has the installation's bundles on its class path. */
  boolean isInUse() {
    return System.getProperty("java.class.path").endsWith(classPath.getFileName().toString());
  }

  /** The saved state of a framework whose bundles are installed and resolved. */
  Path frameworkState() {
    return folder.resolve("framework");
  }

  /** Makes the cache anew, for this Java and its options. */
  void make() throws IOException, InterruptedException {
    if (!Files.isWritable(installation.home())) {
      throw new IOException(installation.home() + " is read-only; its owner has to run this");
    }
    Folders.remove(folder);
    Files.createDirectories(folder);
    Path scratch = Files.createTempDirectory("packwright-");
    try {
      ClassPathJar.write(installation, classPath);
      java(scratch, List.of(), List.of(WarmUpMain.class.getName()));
      train(scratch);
      // Last, because it tells the scripts that the cache is complete.
      Files.copy(Path.of(System.getProperty("java.home"), "release"), folder.resolve("release"));
    } finally {
      Folders.remove(scratch);
    }
  }

  private void train(Path scratch) throws IOException, InterruptedException {
    List<String> solve = new ArrayList<>(List.of(Main.class.getName(), "solve"));
    for (String name : List.of("training.json", "training.csv", "training.txt")) {
      try (InputStream order = StartupCache.class.getResourceAsStream(name)) {
        Files.copy(Objects.requireNonNull(order, name), scratch.resolve(name));
      }
      solve.add(name);
    }
    String record = "-XX:AOTConfiguration=classes.conf";
    String cache = "-XX:AOTCache=" + folder.resolve("classes.aot");
    java(scratch, List.of("-XX:AOTMode=record", record), solve);
    java(scratch, List.of("-XX:AOTMode=create", record, cache), List.of());
    java(scratch, List.of("-XX:AOTMode=on", cache), solve);
  }

  private void java(Path scratch, List<String> options, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    // Machine code stays out, as a cluster's unlike nodes share the cache.
    command.addAll(List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:-AOTAdapterCaching"));
    // With method profiles, a short run spends more on compiling than it gains.
    command.add("-XX:-AOTRecordTraining");
    command.addAll(options);
    command.addAll(List.of("-Duser.home=" + scratch, "-cp", classPath.toString()));
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(scratch.toFile()).redirectErrorStream(true);
    // Another home keeps the user's plug-ins out.
    builder.environment().put("HOME", scratch.toString());
    Process process = builder.start();
    String output = process.inputReader().readAllAsString();
    if (process.waitFor() != 0) {
      throw new IOException("Java ended with status " + process.exitValue() + ":\n" + output);
    }
  }
}
