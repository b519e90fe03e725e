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
    Path plugins = Files.createDirectory(scratch.resolve("plug-ins"));
    Path temporary = Files.createDirectory(scratch.resolve("temporary files"));
    ProcessBuilder ui = Product.command("ui", "--plugins", plugins.toString());
    ui.command().addAll(0, List.of("xvfb-run", "-a", "-s", "-screen 0 1366x768x24"));
    // An argument file, because PACKWRIGHT_OPTS cannot hold a path with spaces.
    Path options =
        Files.write(
            scratch.resolve("options"),
            Stream.of(
                    "-XX:TieredStopAtLevel=1",
                    "-Djava.io.tmpdir=" + temporary,
                    "-Dpackwright.ui.driver=" + driver(),
                    "-Dpackwright.ui.scratch=" + scratch,
                    "-Dpackwright.checkout=" + Product.CHECKOUT,
                    "-Dpackwright.cache=" + scratch.resolve("cache"))
                .map(option -> '"' + option + '"')
                .toList());
    ui.environment().put("PACKWRIGHT_OPTS", "@" + options);
    ui.environment()
        .put(
            "PACKWRIGHT_HOME",
            Files.createSymbolicLink(scratch.resolve("an installation"), Product.HOME).toString());
    ui.environment().put("XDG_CONFIG_HOME", scratch.resolve("config").toString());
    ui.environment().put("GDK_BACKEND", "x11");

    Product.Outcome outcome = Product.run(ui);

    String log = outcome.out() + outcome.err();
    assertEquals(0, outcome.status(), log);
    assertTrue(outcome.out().contains("passed: step, swap a pricer, read duals and finish"), log);
    assertTrue(outcome.out().contains("passed: save the record, reopen and replay it"), log);
    assertFalse(log.contains("Exception"), log);
    assertTrue(
        Files.readString(scratch.resolve("config/packwright/workbench.properties"))
            .contains("theme="));
    try (Stream<Path> left = Files.list(temporary)) {
      assertEquals(
          List.of(),
          left.filter(file -> file.getFileName().toString().startsWith("packwright-")).toList());
    }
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
