package org.packwright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Projects outside the checkout that use Packwright as a library. */
class LibraryTest {
  private static final Path RAILS = Product.CHECKOUT.resolve("examples/rails.json");

  @TempDir Path folder;

  @BeforeAll
  static void install() {
    Product.Outcome outcome =
        Product.run("install-library", "--repository", Maven.REPOSITORY.toString());
    assertEquals(0, outcome.status(), outcome.toString());
  }

  @Test
  void aMavenProjectWithOneDependencySolves() throws IOException {
    for (String file : List.of("pom.xml", "Solve.java")) {
      Files.copy(Product.CHECKOUT.resolve("examples/library").resolve(file), folder.resolve(file));
    }
    String printed = Maven.run(folder, "compile", "exec:exec", "-Dfile=" + RAILS);
    assertTrue(printed.contains("OPTIMAL [19]"), printed);
  }

  @Test
  void aNewPluginProjectPassesItsTestAndLoads() throws IOException {
    Product.run("plugin", "new", "bound", "large-items", "--maven", "--out", folder.toString());
    Path project = folder.resolve("large-items");
    assertFalse(Files.readString(project.resolve("pom.xml")).contains("systemPath"));

    Maven.run(project, "package");

    Path report = project.resolve("target/surefire-reports/plugins.LargeItemsTest.txt");
    assertTrue(Files.readString(report).contains("Tests run: 1, Failures: 0, Errors: 0"));
    String plugins = project.resolve("target").toString();
    Product.Outcome solved =
        Product.run("solve", RAILS.toString(), "--use", "bound=large-items", "--plugins", plugins);
    assertTrue(solved.out().contains("19, proven best"), solved.toString());
  }

  @Test
  void aProgramThatForgetsToCloseExitsAndLeavesNothing() throws IOException {
    Path program =
        Files.writeString(
            folder.resolve("Forgetful.java"),
            """
            void main(String[] arguments) throws IOException {
              var packwright = org.packwright.launcher.Packwright.start(Path.of(arguments[0]));
              var instance = packwright.read(Path.of(arguments[1])).getFirst();
              var request = org.packwright.api.run.Request.of(instance).withThreads(2);
              IO.println(packwright.engine().solve(request).objective());
            }
            """);
    Path temporary = Files.createDirectory(folder.resolve("temporary"));
    String classPath =
        Archives.list(Product.HOME.resolve("plugins")).stream()
            .map(Path::toString)
            .filter(jar -> jar.matches(".*/org\\.(packwright\\.(api|launcher)|eclipse\\.osgi)_.*"))
            .collect(Collectors.joining(File.pathSeparator));

    Product.Outcome outcome =
        Product.run(
            Product.java(
                "-Djava.io.tmpdir=" + temporary, "-cp", classPath, program, Product.HOME, RAILS));

    assertEquals(new Product.Outcome(0, "[19]\n", ""), outcome);
    assertEquals(List.of(), Archives.list(temporary));
  }

  @Test
  void theArtifactsForPublishingHaveSourcesJavadocAndEveryPlatformsLibraries() throws IOException {
    List<Path> artifacts =
        Archives.list(Archives.unpack("maven.zip", folder).resolve("org/packwright"));
    assertEquals(3, artifacts.size());
    for (Path artifact : artifacts) {
      Path version = Archives.list(artifact).getFirst();
      String stem = version + "/" + artifact.getFileName() + "-" + version.getFileName();
      assertTrue(Files.readString(Path.of(stem + ".pom")).contains("<licenses>"));
      assertTrue(Files.exists(Path.of(stem + ".jar.sha1")));
      assertEquals(1, count(stem + "-sources.jar", "org", "packwright"));
      assertEquals(1, count(stem + "-javadoc.jar", "manual/tutorials", "research.md"));
      if (artifact.endsWith("packwright")) {
        String plugins = "META-INF/packwright/plugins";
        assertEquals(5, count(stem + ".jar", plugins, "org.packwright.backend.natives."));
        assertEquals(0, count(stem + ".jar", plugins, "org.eclipse.swt"));
        assertEquals(1, count(stem + ".jar", "META-INF/packwright", "THIRD-PARTY-NOTICES"));
      }
    }
  }

  private static long count(String jar, String place, String prefix) throws IOException {
    try (FileSystem files = FileSystems.newFileSystem(Path.of(jar))) {
      return Archives.list(files.getPath(place)).stream()
          .filter(file -> file.getFileName().toString().startsWith(prefix))
          .count();
    }
  }
}
