package org.packwright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocsTest {
  private static final Pattern SHELL_BLOCK = Pattern.compile("(?s)```sh\n(.*?)```");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)#?([^)]*)\\)");

  /** One is running now, and the other waits for its user; WorkbenchTest starts that. */
  private static final Pattern NOT_RUN = Pattern.compile("^\\./packwright (test|ui)\\b");

  @ParameterizedTest
  @CsvSource({
    "README.md, 'cost: 19, proven best', plan.html",
    "docs/tutorials/research.md, 'objective 4880, proven optimal', rules.campaign/report.tex",
    "docs/tutorials/teaching.md, proven best, exercise.pwrun",
    "docs/tutorials/variant.md, variant crates: passed, plan.svg"
  })
  void theCommandsOfAPageWork(String page, String printed, String written, @TempDir Path folder)
      throws IOException {
    String script =
        SHELL_BLOCK
            .matcher(Files.readString(Product.CHECKOUT.resolve(page)))
            .results()
            .flatMap(block -> block.group(1).lines())
            .filter(line -> !NOT_RUN.matcher(line).find())
            .collect(Collectors.joining("\n"));
    // As docs/install.md has it: the installation, which may be read-only, stays as it is.
    Path link =
        Files.createSymbolicLink(
            folder.resolve("packwright"), Product.CHECKOUT.resolve("packwright"));
    Product.run(new ProcessBuilder("cp", "-R", Product.CHECKOUT + "/examples", folder.toString()));
    List<String> installed = Archives.listing(Product.HOME);
    ProcessBuilder shell =
        Product.command().command("bash", "-ec", script).directory(folder.toFile());
    shell.environment().put("PACKWRIGHT_OPTS", "-XX:TieredStopAtLevel=1");

    Product.Outcome outcome = Product.run(shell);

    Files.delete(link);
    assertEquals(installed, Archives.listing(Product.HOME));
    assertEquals(0, outcome.status(), outcome.toString());
    assertTrue(outcome.out().contains(printed), outcome.out());
    assertTrue(Files.size(folder.resolve(written)) > 0);
  }

  @Test
  void theComponentReferenceIsCurrent(@TempDir Path noPlugins) throws IOException {
    assertEquals(
        Product.run("components", "--markdown", "--plugins", noPlugins.toString()).out(),
        Files.readString(Product.CHECKOUT.resolve("docs/components.md")),
        "run ./packwright components --markdown > docs/components.md");
  }

  @Test
  void linksLeadSomewhere() throws IOException {
    List<Path> pages =
        new ArrayList<>(
            List.of(
                Product.CHECKOUT.resolve("README.md"),
                Product.CHECKOUT.resolve("CONTRIBUTING.md")));
    try (Stream<Path> files = Files.walk(Product.CHECKOUT.resolve("docs"))) {
      files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    List<String> checked = new ArrayList<>();
    for (Path page : pages) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertTrue(
            Files.exists(target)
                && (link.group(2).isEmpty() || anchors(target).contains(link.group(2))),
            page + ": " + link.group());
        checked.add(link.group());
      }
    }
    assertFalse(checked.isEmpty());
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("(?U)[^\\w -]", "").strip())
        .map(heading -> heading.replace(' ', '-'))
        .toList();
  }
}
