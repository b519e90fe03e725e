package org.packwright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
  private static final Path EXAMPLES = Product.CHECKOUT.resolve("examples");

  @TempDir Path home;

  private Product.Outcome run(String... arguments) {
    ProcessBuilder command = Product.command(arguments).directory(home.toFile());
    command.environment().put("HOME", home.toString());
    command.environment().remove("XDG_CACHE_HOME");
    Product.Outcome outcome = Product.run(command);
    assertEquals(0, outcome.status(), outcome.toString());
    return outcome;
  }

  @Test
  void aBundleInTheUsersFolderAddsAVariantAndTheWorkingDirectoryIsLeftAlone() throws IOException {
    run(
        "plugin",
        "pack",
        EXAMPLES.resolve("plugins/conflicts").toString(),
        "--out",
        ".packwright/plugins/conflicts.jar");
    Files.writeString(home.resolve("Stray.java"), "does not compile");
    Product.Outcome solved =
        run("solve", EXAMPLES.resolve("plugins/chemicals.json").toString(), "--json");
    assertTrue(
        solved.out().replace(" ", "").contains("\"status\":\"optimal\",\"objective\":[3]"),
        solved.out());
    assertFalse(solved.err().contains("Stray"), solved.err());
  }

  @Test
  void theLibraryExampleSolvesFromPlainJava() throws IOException {
    Path order = Files.writeString(home.resolve("order.txt"), "4\n10\n6\n6\n5\n5\n");
    Product.Outcome outcome =
        java(
            List.of(
                EXAMPLES.resolve("library/Solve.java").toString(),
                Product.HOME.toString(),
                order.toString()));
    assertEquals("OPTIMAL [3]", outcome.out().strip(), outcome.err());
  }

  /** Does without Maven what Maven would do: compiles the project's two files and runs the test. */
  @Test
  void theTestOfANewProjectPassesAgainstTheInstallation() throws IOException {
    run("plugin", "new", "bound", "large-items", "--maven");
    Path project = home.resolve("large-items");
    var jars =
        Pattern.compile("\\.jar>(.+\\.jar)<")
            .matcher(Files.readString(project.resolve("pom.xml")))
            .results()
            .toList();
    assertEquals(4, jars.size());
    jars.forEach(
        jar -> assertTrue(Files.exists(Product.HOME.resolve("plugins").resolve(jar.group(1)))));
    Path sources = project.resolve("src/main/java/plugins");
    Files.copy(
        project.resolve("src/test/java/plugins/LargeItemsTest.java"),
        sources.resolve("LargeItemsTest.java"));
    Path main =
        Files.writeString(
            sources.resolve("Main.java"),
            "package plugins; class Main { void main() throws Exception { new LargeItemsTest().keepsItsContract(); } }");
    Product.Outcome outcome = java(List.of("-Dpackwright.home=" + Product.HOME, main.toString()));
    assertEquals(0, outcome.status(), outcome.err());
  }

  private static Product.Outcome java(List<String> arguments) throws IOException {
    StringJoiner classPath = new StringJoiner(File.pathSeparator);
    try (Stream<Path> jars = Files.list(Product.HOME.resolve("plugins"))) {
      jars.filter(jar ->
              jar.getFileName()
                  .toString()
                  .matches(
                      "org\\.(packwright\\.(api|launcher|testkit)|eclipse\\.osgi|osgi\\.service\\.component\\.annotations)_.*"))
          .forEach(jar -> classPath.add(jar.toString()));
    }
    classPath.add(
        Path.of(
                URI.create(
                    Test.class.getProtectionDomain().getCodeSource().getLocation().toString()))
            .toString());
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "--enable-native-access=ALL-UNNAMED",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            classPath.toString()));
    command.addAll(arguments);
    return Product.run(new ProcessBuilder(command));
  }
}
