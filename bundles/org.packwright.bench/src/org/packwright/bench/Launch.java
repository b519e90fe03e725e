package org.packwright.bench;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The command that starts this installation's {@code bench} in another JVM.
 *
 * @param warmUp for how many seconds a run may be repeated while the JVM still compiles
 */
record Launch(Optional<Path> plugins, double warmUp) {
  /** A word as a POSIX shell needs it. */
  static String quoted(String word) {
    return word.matches("[\\w./:=+,@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  List<String> command(List<String> jvmOptions, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-Xlog:disable",
                "-Xlog:all=warning,aot*=off,cds*=off:stderr",
                "-XX:-UsePerfData",
                "-Xss16m"));
    // The launch script's choice of collector and memory layout, so that times match those of
    // solve.
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.startsWith("-XX:+Use"))
        .forEach(command::add);
    System.getProperties().stringPropertyNames().stream()
        .filter(name -> name.startsWith("packwright.") || name.equals("user.home"))
        .sorted()
        .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
    command.addAll(jvmOptions);
    command.addAll(
        List.of(
            "-cp", System.getProperty("java.class.path"), "org.packwright.launcher.Main", "bench"));
    plugins.ifPresent(
        folder -> command.addAll(List.of("--plugins", folder.toAbsolutePath().toString())));
    command.add("--warm-up=" + warmUp);
    command.addAll(List.of(arguments));
    return command;
  }
}
