package org.packwright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
}
