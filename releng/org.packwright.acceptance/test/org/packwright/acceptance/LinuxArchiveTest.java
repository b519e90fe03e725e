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
    asUnpacked = listing();
  }

  /** Permissions do not hold root back. */
  @AfterEach
  void nothingInTheInstallationHasChanged() throws IOException {
    assertEquals(asUnpacked, listing());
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
  void itPacksAndLoadsAPlugin() {
    Product.Outcome packed =
        Product.run(
            command(
                "plugin",
                "pack",
                example("plugins/conflicts"),
                "--out",
                "my plug-ins/conflicts.jar"));
    assertEquals(0, packed.status(), packed.toString());
    assertProves(
        3,
        Product.run(
            command(
                "solve", example("plugins/chemicals.json"), "--json", "--plugins", "my plug-ins")));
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
  void theStartupCacheIsMadeAfterARunAndServesTheNext() throws IOException, InterruptedException {
    Path caches = user.resolve("cache/packwright/startup");
    Path abandoned = Files.createDirectories(caches.resolve("1-1"));
    assertTrue(abandoned.toFile().setLastModified(0));
    ProcessBuilder solve = command("solve", example("rails.json"), "--json");
    solve.environment().remove("PACKWRIGHT_STARTUP_CACHE");
    assertProves(19, Product.run(solve));
    for (int seconds = 0; !holdsOnlyAFinishedCache(caches); seconds++) {
      assertTrue(seconds < 600, "no cache was made");
      Thread.sleep(1000);
    }

    solve.environment().put("PACKWRIGHT_OPTS", "-Xlog:class+load:file=classes.log");
    Product.Outcome cached = Product.run(solve);

    assertProves(19, cached);
    assertEquals("", cached.err());
    assertTrue(
        Files.readString(user.resolve("classes.log"))
            .contains("org.eclipse.osgi.launch.Equinox source: shared objects file"));
  }

  private static boolean holdsOnlyAFinishedCache(Path caches) throws IOException {
    List<Path> all = Archives.list(caches);
    return all.size() == 1
        && Files.exists(all.getFirst().resolve("classes.aot"))
        && !Files.exists(all.getFirst().resolve("scratch"));
  }

  private ProcessBuilder command(String... arguments) {
    ProcessBuilder command = Product.command(arguments).directory(user.toFile());
    command.command().set(0, home.resolve("packwright").toString());
    command.environment().keySet().removeAll(List.of("PACKWRIGHT_HOME", "XDG_CONFIG_HOME"));
    command.environment().put("HOME", user.toString());
    command.environment().put("XDG_CACHE_HOME", user.resolve("cache").toString());
    command.environment().put("PACKWRIGHT_STARTUP_CACHE", "off");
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

  private static List<String> listing() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      return files
          .sorted()
          .map(Path::toFile)
          .map(file -> file + " " + file.length() + " " + file.lastModified())
          .toList();
    }
  }
}
