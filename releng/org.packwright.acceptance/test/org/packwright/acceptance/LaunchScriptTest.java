package org.packwright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The scripts, in a small checkout whose Maven counts its builds and whose product is a stand-in.
 */
class LaunchScriptTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo built >>.build/builds
      [ ! -e broken ] || exit 1
      for folder in releng/org.packwright.product/target/repository bundles/org.packwright.ui/bundled; do
        mkdir -p $folder && echo $$ >$folder/made
      done
      """;
  private static final List<String> SOURCES =
      List.of(
          "pom.xml",
          ".mvn/jvm.config",
          "target-platform/a.target",
          "features/a/feature.xml",
          "bundles/a/plugin.xml",
          "bundles/a/src/org/test/A.java",
          "releng/org.packwright.product/category.xml",
          "examples/a.json",
          "examples/labs/a.json",
          "docs/labs/a.md");

  @TempDir Path scratch;
  private Path checkout;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = Files.createDirectory(scratch.resolve("a checkout"));
    Files.copy(
        Product.CHECKOUT.resolve("packwright"),
        checkout.resolve("packwright"),
        StandardCopyOption.COPY_ATTRIBUTES);
    write(
        "releng/launch/find-java.sh",
        Files.readString(Product.CHECKOUT.resolve("releng/launch/find-java.sh")));
    write("releng/launch/packwright", "#!/bin/sh\necho started\n");
    String version =
        Files.readString(checkout.resolve("packwright"))
            .replaceFirst("(?s).*\nmaven_version=(\\S+).*", "$1");
    write(".build/apache-maven-" + version + "/bin/mvn", MAVEN);
    for (String source : SOURCES) {
      write(source, "first");
    }
  }

  @Test
  void itBuildsAgainExactlyWhenASourceHasChanged() throws IOException {
    int builds = 1;
    assertEquals(builds, buildsAfterALaunch());
    for (String other :
        List.of(
            "docs/a.md",
            "bundles/a/test/ATest.java",
            "bundles/a/target/a.jar",
            "examples/a.campaign/a.json")) {
      write(other, "new");
    }
    assertEquals(builds, buildsAfterALaunch());
    for (String source : SOURCES) {
      write(source, "other");
      assertEquals(++builds, buildsAfterALaunch(), source);
    }
    Files.delete(checkout.resolve("bundles/a/plugin.xml"));
    assertEquals(++builds, buildsAfterALaunch());
    assertEquals(0, Product.run(launch("test")).status());
    assertEquals(++builds, buildsAfterALaunch(), "the tests' own build, and no other");
  }

  @Test
  void aFailedBuildNamesItsLogAndIsTriedAgain() throws IOException {
    write("broken", "");
    Product.Outcome failed = Product.run(launch("solve"));
    assertEquals(1, failed.status());
    assertTrue(failed.err().contains("the build failed; see "), failed.err());
    Files.delete(checkout.resolve("broken"));
    assertEquals(2, buildsAfterALaunch());
  }

  @Test
  void aMissingJdkGetsOneSentence() throws IOException {
    // The search also looks in fixed folders, so this copy asks for a version that none of them
    // has.
    String search = Files.readString(checkout.resolve("releng/launch/find-java.sh"));
    write("releng/launch/find-java.sh", search.replace("-ge 25", "-ge 999"));
    assertEquals(
        new Product.Outcome(
            1,
            "",
            "packwright: no JDK 25 or later was found; install one, or point JAVA_HOME at it.\n"),
        Product.run(launch("solve")));
  }

  @Test
  void theRealScriptWorksThroughALinkInAnyDirectoryAndLocaleAndWithoutACacheFolder()
      throws IOException {
    Files.createSymbolicLink(scratch.resolve("link"), Product.CHECKOUT.resolve("packwright"));
    Files.copy(Product.CHECKOUT.resolve("examples/rails.json"), scratch.resolve("rails.json"));
    ProcessBuilder solve = Product.command().directory(scratch.toFile());
    solve.command(
        "bash",
        "-c",
        "name=$'gr\\303\\266\\303\\237e.json'; mv rails.json $name; trap 'rm $name' EXIT; ./link solve $name --json --use lp=clp --use bound= --use heuristic=");
    solve.environment().put("LC_ALL", "C");
    solve.environment().put("XDG_CACHE_HOME", checkout.resolve("pom.xml").toString());
    Path temporary = Files.createDirectory(scratch.resolve("temporary"));
    solve.environment().put("PACKWRIGHT_OPTS", "-Djava.io.tmpdir=temporary");
    Product.Outcome outcome = Product.run(solve);
    assertEquals(List.of(), Archives.list(temporary));
    assertTrue(outcome.out().contains("\"optimal\""), outcome.toString());
    assertEquals("", outcome.err());
  }

  @Test
  void aJdkIsFoundThroughLinksOnThePathAndInHomebrewWithoutGnuTools() throws IOException {
    String search = Files.readString(checkout.resolve("releng/launch/find-java.sh"));
    write("releng/launch/find-java.sh", search.replace("-ge 25", "-ge 999"));
    write("releng/launch/packwright", "#!/bin/sh\ncd \"$JAVA_HOME\" && pwd -P\n");
    write("path/readlink", "#!/bin/sh\n[ $# = 1 ] && exec /bin/readlink \"$1\"\n");
    String homebrew = "brew/opt/openjdk@999/libexec/openjdk.jdk/Contents/Home";
    for (String jdk : List.of(homebrew, "jdk")) {
      write(jdk + "/bin/javac", "");
      write(jdk + "/release", "JAVA_VERSION=\"999.0.1\"\n");
    }
    ProcessBuilder launch = Product.command().directory(scratch.toFile());
    launch.command(
        Files.createSymbolicLink(scratch.resolve("link"), Path.of("a checkout/packwright"))
            .toString());
    launch.environment().put("HOMEBREW_PREFIX", checkout.resolve("brew").toString());
    launch.environment().merge("PATH", checkout + "/path:", (usual, first) -> first + usual);
    assertEquals(checkout.resolve(homebrew).toRealPath() + "\n", Product.run(launch).out());
    Files.createSymbolicLink(checkout.resolve("path/javac"), Path.of("../jdk/bin/javac"));
    assertEquals(checkout.resolve("jdk").toRealPath() + "\n", Product.run(launch).out());
  }

  private int buildsAfterALaunch() throws IOException {
    Product.Outcome outcome = Product.run(launch("solve"));
    assertEquals("started\n", outcome.out(), outcome.toString());
    return Files.readAllLines(checkout.resolve(".build/builds")).size();
  }

  private ProcessBuilder launch(String argument) {
    ProcessBuilder launch = Product.command(argument).directory(scratch.toFile());
    launch.command().set(0, checkout.resolve("packwright").toString());
    launch.environment().remove("PACKWRIGHT_HOME");
    return launch;
  }

  private void write(String path, String text) throws IOException {
    Path file = checkout.resolve(path);
    Files.createDirectories(file.getParent());
    assertTrue(Files.writeString(file, text).toFile().setExecutable(true));
  }
}
