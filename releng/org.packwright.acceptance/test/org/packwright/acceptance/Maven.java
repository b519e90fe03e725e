package org.packwright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;

/** The build's Maven, run in a folder outside the checkout. */
final class Maven {
  /**
   * The local repository of these runs. It is kept, so that plugins are fetched once, and it reads
   * the user's own without writing to it.
   */
  static final Path REPOSITORY = Product.CHECKOUT.resolve(".build/test-repository");

  private Maven() {}

  /** Returns what it printed. */
  static String run(Path project, String... arguments) {
    String users =
        System.getProperty("localRepository", System.getProperty("user.home") + "/.m2/repository");
    ProcessBuilder maven =
        Product.command(
            "mvn",
            "-q",
            "-f",
            project.toString(),
            "-Dmaven.repo.local=" + REPOSITORY,
            "-Dmaven.repo.local.tail=" + users);
    maven.command().addAll(List.of(arguments));
    maven.environment().merge("MAVEN_OPTS", Product.QUICK_JVM, (old, more) -> old + " " + more);
    Product.Outcome outcome = Product.run(maven);
    assertEquals(0, outcome.status(), outcome.toString());
    return outcome.out();
  }
}
