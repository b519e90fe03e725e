package org.packwright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchiveContentTest {
  private static final String NATIVES = "org.packwright.backend.natives.";

  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({
    "linux-x86_64.tar.gz, packwright, linux.x86_64, gtk",
    "linux-aarch64.tar.gz, packwright, linux.aarch64,",
    "macos-x86_64.tar.gz, packwright, macosx.x86_64,",
    "macos-aarch64.tar.gz, packwright, macosx.aarch64, cocoa",
    "windows-x86_64.zip, packwright.cmd, win32.x86_64, win32"
  })
  void anArchiveHoldsTheProductForItsPlatformAlone(
      String suffix, String script, String platform, String windows) throws IOException {
    Path home = Archives.install(suffix, scratch);

    assertEquals(
        windows == null
            ? Set.of(NATIVES + platform)
            : Set.of(NATIVES + platform, "org.eclipse.swt." + windows + "." + platform),
        Archives.list(home.resolve("plugins")).stream()
            .map(ArchiveContentTest::id)
            .filter(id -> id.matches(".*\\.(x86_64|aarch64)"))
            .collect(Collectors.toSet()));
    assertEquals(
        Archives.list(Product.HOME.resolve("features")).size() - (windows == null ? 1 : 0),
        Archives.list(home.resolve("features")).size());
    assertTrue(Files.exists(home.resolve("examples/rails.json")));
    assertTrue(Files.exists(home.resolve("docs/install.md")));
    assertTrue(
        Files.readString(home.resolve("completion/packwright.bash")).contains("--time-limit"));
    boolean batch = script.endsWith(".cmd");
    assertEquals(batch, Files.readString(home.resolve(script)).contains("\r\n"));
    assertTrue(batch || Files.isExecutable(home.resolve(script)));
    assertEverythingHasItsNotice(home);
    assertHasSourcesAndJavadoc(home);
    assertOverviewLeadsToTheTutorials(home.resolve("docs/api/index.html"));
  }

  private static void assertHasSourcesAndJavadoc(Path home) throws IOException {
    List<String> ids =
        Archives.list(home.resolve("plugins")).stream().map(ArchiveContentTest::id).toList();
    assertTrue(ids.containsAll(List.of("org.packwright.api.source", "org.packwright.doc")));
  }

  private static void assertOverviewLeadsToTheTutorials(Path overview) throws IOException {
    List<String> links = matches("href=\"([^\"#:]+)\"", Files.readString(overview));
    assertTrue(links.stream().anyMatch(link -> link.endsWith("tutorials/research.md")));
    for (String link : links) {
      assertTrue(Files.exists(overview.resolveSibling(link)), link);
    }
  }

  @Test
  void theP2RepositoryHoldsEveryFeatureAndBundle() throws IOException {
    Path repository = Archives.unpack("p2.zip", scratch);

    try (FileSystem jar = FileSystems.newFileSystem(repository.resolve("content.jar"))) {
      String content = Files.readString(jar.getPath("content.xml"));
      for (Path feature : Archives.list(Product.HOME.resolve("features"))) {
        assertTrue(content.contains("<unit id='" + id(feature) + ".feature.group'"), id(feature));
      }
    }
    try (FileSystem jar = FileSystems.newFileSystem(repository.resolve("artifacts.jar"))) {
      assertEquals(
          Pattern.compile("<artifact classifier='osgi.bundle'")
              .matcher(Files.readString(jar.getPath("artifacts.xml")))
              .results()
              .count(),
          Archives.list(repository.resolve("plugins")).size());
    }
    assertEverythingHasItsNotice(repository);
    assertHasSourcesAndJavadoc(repository);
  }

  private static void assertEverythingHasItsNotice(Path home) throws IOException {
    assertTrue(Files.readString(home.resolve("LICENSE")).contains("Apache License"));
    String notices = Files.readString(home.resolve("THIRD-PARTY-NOTICES.md"));
    for (Path jar : Archives.list(home.resolve("plugins"))) {
      String id = id(jar);
      if (id.startsWith(NATIVES)) {
        assertLibrariesHaveNotices(jar, home.resolve("licences").resolve(id).resolve("licences"));
      }
      assertTrue(
          id.startsWith("org.packwright.") || notices.contains("`" + id + "`"),
          id + " has no notice");
    }
    for (String section : notices.substring(notices.indexOf("\n## ") + 1).split("\n## ")) {
      List<String> texts = matches("\\]\\(([^)]+)\\)", section);
      assertFalse(texts.isEmpty(), "no licence text: " + section);
      for (String text : texts) {
        assertTrue(Files.size(home.resolve(text)) > 0, text);
      }
    }
  }

  private static void assertLibrariesHaveNotices(Path fragment, Path texts) throws IOException {
    String notice = Files.readString(texts.resolve("NOTICE.txt"));
    for (String text : matches("(\\S+\\.txt)", notice)) {
      assertTrue(Files.size(texts.resolve(text)) > 0, text);
    }
    try (FileSystem jar = FileSystems.newFileSystem(fragment)) {
      Set<String> libraries =
          Archives.list(jar.getPath("lib")).stream()
              .map(file -> file.getFileName().toString())
              .collect(Collectors.toSet());
      String loaded =
          String.join(
              " ",
              matches(
                  "(?m)^(?:clp|highs|scip)=(.*)",
                  Files.readString(jar.getPath("libraries.properties"))));
      assertEquals(Set.copyOf(List.of(loaded.split(" "))), libraries);
      for (String library : libraries) {
        assertTrue(
            notice.contains(library.substring(0, library.indexOf('.'))),
            library + " has no notice");
      }
    }
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static String id(Path jar) {
    return jar.getFileName().toString().replaceFirst("_\\d+\\.\\d+\\.\\d+.*", "");
  }
}
