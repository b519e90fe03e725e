package org.packwright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program written against a release must work in every later one. */
class ReleaseTest {
  private static final Path RELEASE =
      Product.CHECKOUT.resolve("releng/org.packwright.acceptance/stored/release-1.0");
  private static final ObjectMapper JSON = new ObjectMapper();

  @Test
  void thePublicPackagesAreCompatibleAndThoseThatGrewHaveANewVersion() throws Exception {
    PublicApi released = PublicApi.of(List.of(RELEASE.resolve("api.jar")));
    PublicApi current = PublicApi.of(ownBundles());
    assertEquals(List.of(), current.breaksOf(released));
    StringBuilder exports = new StringBuilder();
    for (Path bundle : ownBundles()) {
      exports.append(header(bundle, "Export-Package"));
    }
    for (String grown : current.packagesGrownSince(released)) {
      assertFalse(
          exports.toString().contains(grown + ";version=\"1.0.0\""),
          grown + " needs a new version");
    }
  }

  @Test
  void theComparisonSeesBreaksAndOnlyThose(@TempDir Path folder) throws Exception {
    PublicApi released = compiled(folder.resolve("old"), "int size();");
    assertEquals(
        List.of(),
        compiled(folder.resolve("default"), "int size(); default void more() {}")
            .breaksOf(released));
    for (String members :
        List.of("", "long size();", "int size(int of);", "int size(); void more();")) {
      Path place = folder.resolve("new" + members.hashCode());
      assertNotEquals(List.of(), compiled(place, members).breaksOf(released), members);
    }
  }

  @Test
  void aRecordMayNotGainAComponent(@TempDir Path folder) throws Exception {
    PublicApi released = compiled(folder.resolve("old"), "record Part(int a) {}");
    String grown = "record Part(int a, int b) { public Part(int a) { this(a, 0); } }";
    assertNotEquals(List.of(), compiled(folder.resolve("new"), grown).breaksOf(released));
  }

  private static PublicApi compiled(Path folder, String members) throws Exception {
    Path source = Files.createDirectories(folder).resolve("Probe.java");
    Files.writeString(
        source, "package org.packwright.api.solve; public interface Probe {" + members + "}");
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-d", folder.toString(), source.toString()));
    return PublicApi.of(List.of(folder));
  }

  @Test
  void everyComponentTakesTheValuesThatItTook() throws IOException {
    JsonNode current = JSON.readTree(Product.run("components", "--json").out());
    for (String line : Files.readAllLines(RELEASE.resolve("components.jsonl"))) {
      JsonNode released = JSON.readTree(line);
      JsonNode component = counterpart(current, released, "kind", "id");
      for (JsonNode was : released.get("parameters")) {
        JsonNode is = counterpart(component.get("parameters"), was, "name", "type");
        String name = released.get("id").asText() + "." + was.get("name").asText();
        assertTrue(is.path("min").asDouble() <= was.path("min").asDouble(), name);
        assertTrue(is.path("max").asDouble() >= was.path("max").asDouble(), name);
        assertTrue(elements(is.path("choices")).containsAll(elements(was.path("choices"))), name);
      }
    }
  }

  private static JsonNode counterpart(JsonNode array, JsonNode released, String... keys) {
    return elements(array).stream()
        .filter(entry -> Stream.of(keys).allMatch(key -> entry.get(key).equals(released.get(key))))
        .findFirst()
        .orElseThrow(() -> new AssertionError("this has vanished: " + released));
  }

  private static List<JsonNode> elements(JsonNode array) {
    return StreamSupport.stream(array.spliterator(), false).toList();
  }

  @Test
  void everyCommandKeepsItsOptions() throws IOException {
    String completion = Product.run("completion").out();
    for (String line : Files.readAllLines(RELEASE.resolve("options.txt"))) {
      String[] parts = line.split(": ");
      // The script has a function for each command, which starts with its options.
      Matcher function =
          Pattern.compile(
                  "(?s)function _picocli_packwright_"
                      + parts[0].replace(' ', '_')
                      + "\\(\\).*?flag_opts=\"(.*?)\".*?arg_opts=\"(.*?)\"")
              .matcher(completion);
      assertTrue(function.find(), parts[0] + " has vanished");
      List<String> options = List.of((function.group(1) + " " + function.group(2)).split("[' ]+"));
      for (String option : parts[1].split(" ")) {
        assertTrue(options.contains(option), parts[0] + " lost " + option);
      }
    }
  }

  @Test
  void solverBundlesImportOnlyWhatAPluginCan() throws IOException {
    Pattern solver =
        Pattern.compile(
            "org\\.packwright\\.(bounds|branching|cartons|cuts|heuristics|models|pricing|reductions|search|stabilization|trucks|variants)_.*");
    for (Path bundle : ownBundles()) {
      if (solver.matcher(bundle.getFileName().toString()).matches()) {
        String imports = header(bundle, "Import-Package") + header(bundle, "Require-Bundle");
        assertFalse(
            imports.replace("org.packwright.api.", "").contains("org.packwright."),
            bundle + " imports " + imports);
      }
    }
  }

  private static List<Path> ownBundles() throws IOException {
    try (Stream<Path> files = Files.list(Product.HOME.resolve("plugins"))) {
      return files
          .filter(file -> file.getFileName().toString().startsWith("org.packwright."))
          .toList();
    }
  }

  private static String header(Path bundle, String name) throws IOException {
    try (JarFile jar = new JarFile(bundle.toFile())) {
      return Objects.requireNonNullElse(jar.getManifest().getMainAttributes().getValue(name), "");
    }
  }
}
