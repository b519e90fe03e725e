package org.packwright.acceptance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Starts the assembled product as its users do. */
final class Product {
  static final Path CHECKOUT = Path.of(System.getProperty("packwright.checkout"));

  /** The Linux archive as it is packed, with its own Java runtime and its start-up cache. */
  static final Path HOME =
      Path.of(
          System.getProperty(
              "packwright.home",
              CHECKOUT
                  .resolve("releng/org.packwright.distribution/target/staging/installation")
                  .toString()));

  /** Options for a JVM that ends soon. */
  static final String QUICK_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  record Outcome(int status, String out, String err) {}

  private Product() {}

  /** The command, to be run in the checkout. */
  static ProcessBuilder command(String... arguments) {
    List<String> words = new ArrayList<>(List.of(CHECKOUT.resolve("packwright").toString()));
    words.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(words).directory(CHECKOUT.toFile());
    builder.environment().put("PACKWRIGHT_HOME", HOME.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return builder;
  }

  /** A plain JVM. */
  static ProcessBuilder java(Object... arguments) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.add("--enable-native-access=ALL-UNNAMED");
    words.addAll(List.of(QUICK_JVM.split(" ")));
    List.of(arguments).forEach(argument -> words.add(argument.toString()));
    return new ProcessBuilder(words);
  }

  static Outcome run(String... arguments) {
    return run(command(arguments));
  }

  static Outcome run(ProcessBuilder command) {
    try {
      Path out = Files.createTempFile("packwright", ".out");
      Path err = Files.createTempFile("packwright", ".err");
      Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
          throw new AssertionError(command.command() + " hangs: " + Files.readString(err));
        }
        return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
