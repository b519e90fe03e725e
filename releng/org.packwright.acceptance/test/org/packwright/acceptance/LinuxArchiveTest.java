package org.packwright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The Linux archive, unpacked outside the checkout in a read-only folder with a space in its path.
 */
class LinuxArchiveTest {
  @TempDir static Path programs;
  private static Path home;
  private static List<String> asUnpacked;

  @TempDir Path user;

  @BeforeAll
  static void install() throws IOException {
    home = Archives.install("linux-x86_64.tar.gz", programs.resolve("my programs"));
    Product.run(new ProcessBuilder("chmod", "-R", "a-w", home.toString()));
    asUnpacked = Archives.listing(home);
  }

  /** Permissions do not hold root back. */
  @AfterEach
  void nothingInTheInstallationHasChanged() throws IOException {
    assertEquals(asUnpacked, Archives.listing(home));
  }

  @AfterAll
  static void allowRemoval() {
    Product.run(new ProcessBuilder("chmod", "-R", "u+w", home.toString()));
  }

  @Test
  void severalProcessesSolveAtOnceWithTheNativeLibraries() {
    List<CompletableFuture<Product.Outcome>> runs =
        Stream.of(
                List.of("lp=clp"),
                List.of("lp=highs"),
                List.of("lp=soplex"),
                List.of("solver=arc-flow", "mip=scip"))
            .map(choices -> {
              ProcessBuilder solve =
                  command(
                      "solve",
                      example("rails.json"),
                      "--json",
                      "--use",
                      "bound=",
                      "--use",
                      "heuristic=");
              choices.forEach(choice -> solve.command().addAll(List.of("--use", choice)));
              return CompletableFuture.supplyAsync(
                  () -> Product.run(solve), task -> new Thread(task).start());
            })
            .toList();
    runs.forEach(run -> assertProves(19, run.join()));
    for (String library : List.of("libClp.so.1", "libhighs.so.1", "libscip.so.10.0")) {
      assertTrue(
          Stream.of(user.resolve("cache/packwright/natives").toFile().listFiles())
              .anyMatch(folder -> Files.exists(folder.toPath().resolve(library))),
          library);
    }
  }

  @Test
  void itCompilesAndLoadsAPluginWithItsOwnJavaAlone() throws IOException {
    ProcessBuilder pack =
        command(
            "plugin", "pack", example("plugins/conflicts"), "--out", "my plug-ins/conflicts.jar");
    Product.Outcome packed = Product.run(withoutOtherJava(pack));
    assertEquals(0, packed.status(), packed.toString());
    assertTrue(packed.err().contains("java.home = " + home.resolve("runtime")), packed.err());
    assertProves(
        3,
        Product.run(
            withoutOtherJava(
                command(
                    "solve",
                    example("plugins/chemicals.json"),
                    "--json",
                    "--plugins",
                    "my plug-ins"))));
  }

  /** Leaves bash alone on the PATH, and has the JVM say where it lies. */
  private ProcessBuilder withoutOtherJava(ProcessBuilder command) throws IOException {
    Path bash = Files.createDirectories(user.resolve("path")).resolve("bash");
    if (!Files.exists(bash)) {
      Files.createSymbolicLink(bash, Path.of("/bin/bash"));
    }
    command.environment().remove("JAVA_HOME");
    command.environment().put("PATH", bash.getParent().toString());
    command.environment().put("PACKWRIGHT_OPTS", "-XshowSettings:properties");
    return command;
  }

  @Test
  void itOpensTheWorkbench() {
    String awaitWindow =
        """
        "$@" & workbench=$!
        until xwininfo -root -tree | grep -q '"Packwright *"'; do kill -0 $workbench || exit 1; sleep 0.5; done
        kill $workbench; wait $workbench; echo opened
        """;
    ProcessBuilder ui = command("ui", example("rails.json"));
    ui.command().addAll(0, List.of("xvfb-run", "-a", "sh", "-c", awaitWindow, "sh"));
    ui.environment().put("GDK_BACKEND", "x11");
    Product.Outcome outcome = Product.run(ui);
    assertTrue(outcome.out().endsWith("opened\n"), outcome.toString());
  }

  @Test
  void theStartupCacheServesAfterUnpacking() throws IOException {
    assertTrue(loadedClasses("on").contains("org.packwright.cli.SolveCommand source: shared"));
    assertTrue(loadedClasses("off").contains("org.packwright.cli.SolveCommand source: file"));
  }

  private String loadedClasses(String cache) throws IOException {
    ProcessBuilder solve = command("solve", example("rails.json"), "--json");
    solve.environment().put("PACKWRIGHT_STARTUP_CACHE", cache);
    solve.environment().put("PACKWRIGHT_OPTS", "-Xlog:class+load:file=" + cache + ".log");
    Product.Outcome outcome = Product.run(solve);
    assertProves(19, outcome);
    assertEquals("", outcome.err());
    assertEquals(
        List.of(),
        ProcessHandle.allProcesses()
            .flatMap(process -> process.info().commandLine().stream())
            .filter(line -> line.contains(home.toString()))
            .toList());
    return Files.readString(user.resolve(cache + ".log"));
  }

  private ProcessBuilder command(String... arguments) {
    ProcessBuilder command = Product.command(arguments).directory(user.toFile());
    command.command().set(0, home.resolve("packwright").toString());
    command.environment().keySet().removeAll(List.of("PACKWRIGHT_HOME", "XDG_CONFIG_HOME"));
    command.environment().put("HOME", user.toString());
    command.environment().put("XDG_CACHE_HOME", user.resolve("cache").toString());
    return command;
  }

  private static String example(String name) {
    return home.resolve("examples").resolve(name).toString();
  }

  private static void assertProves(int bins, Product.Outcome outcome) {
    String json = outcome.out().replace(" ", "");
    assertTrue(
        json.startsWith("{")
            && json.contains("\"status\":\"optimal\",\"objective\":[" + bins + "]"),
        outcome.toString());
  }
}
