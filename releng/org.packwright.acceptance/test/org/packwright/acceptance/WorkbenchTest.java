package org.packwright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The scenarios themselves are in the bundle org.packwright.ui.driver, which runs in the workbench.
 */
class WorkbenchTest {
  @TempDir Path scratch;

  @Test
  void aUserWorksThroughEveryView() throws IOException {
    Files.createDirectory(scratch.resolve("plug-ins"));
    Files.createSymbolicLink(scratch.resolve("an installation"), Product.HOME);
    Path temporary = Files.createDirectory(scratch.resolve("temporary files"));
    String first = drive("");
    for (String scenario :
        List.of(
            "step, swap a pricer, read duals and finish",
            "the lab on cuts",
            "a run is left paused")) {
      assertTrue(first.contains("passed: " + scenario), first);
    }
    assertTrue(Files.isDirectory(scratch.resolve("home/.config/packwright/workbench")));
    assertTrue(drive("restart").contains("passed: the layout is remembered"));
    try (Stream<Path> left = Files.list(temporary)) {
      assertEquals(
          List.of(),
          left.filter(file -> file.getFileName().toString().startsWith("packwright-")).toList());
    }
    for (String lab :
        List.of("gilmore-gomory", "rounding-up", "branching-rules", "stabilisation", "cuts")) {
      Product.Outcome check =
          Product.run("lab", lab, scratch.resolve(lab + ".transcript.json").toString());
      assertEquals(0, check.status(), check.out() + check.err());
      assertTrue(check.out().matches(".*: (\\d) of \\1 right\n"), check.out());
    }
  }

  /** Starts the workbench with a task for the driver, and returns what that printed. */
  private String drive(String task) throws IOException {
    Path plugins = scratch.resolve("plug-ins");
    Path temporary = scratch.resolve("temporary files");
    ProcessBuilder ui = Product.command("ui", "--plugins", plugins.toString());
    ui.command().addAll(0, List.of("xvfb-run", "-a", "-s", "-screen 0 1366x768x24"));
    // An argument file, because PACKWRIGHT_OPTS cannot hold a path with spaces.
    Path options =
        Files.write(
            scratch.resolve("options"),
            Stream.of(
                    "-XX:TieredStopAtLevel=1",
                    "-Djava.io.tmpdir=" + temporary,
                    "-Dpackwright.ui.task=" + task,
                    "-Dpackwright.ui.driver=" + driver(),
                    "-Dpackwright.ui.scratch=" + scratch,
                    "-Dpackwright.checkout=" + Product.CHECKOUT,
                    "-Dpackwright.cache=" + scratch.resolve("cache"))
                .map(option -> '"' + option + '"')
                .toList());
    ui.environment().put("PACKWRIGHT_OPTS", "@" + options);
    ui.environment().put("PACKWRIGHT_HOME", scratch.resolve("an installation").toString());
    ui.environment().remove("XDG_CONFIG_HOME");
    ui.environment().put("HOME", scratch.resolve("home").toString());
    ui.environment().put("GDK_BACKEND", "x11");

    Product.Outcome outcome = Product.run(ui);

    String log = outcome.out() + outcome.err();
    assertEquals(0, outcome.status(), log);
    assertFalse(log.contains("Exception"), log);
    Path eclipseLog = scratch.resolve("home/.config/packwright/workbench/.metadata/.log");
    assertEquals("", Files.exists(eclipseLog) ? Files.readString(eclipseLog) : "");
    return outcome.out();
  }

  @Test
  void withoutADisplayOneSentenceSaysSo() {
    ProcessBuilder ui = Product.command("ui");
    ui.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
    Product.Outcome outcome = Product.run(ui);
    assertEquals(1, outcome.status());
    assertTrue(
        outcome.err().matches("packwright: the workbench needs a graphical display[^\n]*\n"),
        outcome.err());
  }

  @Test
  void aMissingFileIsBadUsage() {
    Product.Outcome outcome = Product.run("ui", "nothing.json");
    assertEquals(2, outcome.status());
    assertEquals("packwright: nothing.json: there is no such file\n", outcome.err());
  }

  private static Path driver() throws IOException {
    for (Path folder :
        List.of(
            Product.HOME.resolve("plugins"),
            Product.CHECKOUT.resolve("bundles/org.packwright.ui.driver/target"))) {
      try (Stream<Path> files = Files.list(folder)) {
        List<Path> jars =
            files
                .filter(file ->
                    file.getFileName().toString().matches("org\\.packwright\\.ui\\.driver.*\\.jar"))
                .toList();
        if (!jars.isEmpty()) {
          return jars.getFirst();
        }
      }
    }
    throw new AssertionError("the driver bundle is not built");
  }
}
