package org.packwright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The archives that the distribution module has made. */
final class Archives {
  private static final Path FOLDER =
      Product.CHECKOUT.resolve("releng/org.packwright.distribution/target/archives");

  private Archives() {}

  /** Unpacks the archive whose name has this end. */
  static Path unpack(String suffix, Path folder) throws IOException {
    String archive =
        list(FOLDER).stream()
            .map(Path::toString)
            .filter(name -> name.endsWith(suffix))
            .findFirst()
            .orElseThrow();
    String jar = Path.of(System.getProperty("java.home"), "bin", "jar").toString();
    ProcessBuilder unpack =
        new ProcessBuilder(suffix.endsWith(".zip") ? jar : "tar", "xf", archive);
    Product.Outcome outcome =
        Product.run(unpack.directory(Files.createDirectories(folder).toFile()));
    assertEquals(0, outcome.status(), outcome.toString());
    return folder;
  }

  /** Unpacks a platform's archive, and returns the one folder that it holds. */
  static Path install(String suffix, Path folder) throws IOException {
    List<Path> content = list(unpack(suffix, folder));
    assertEquals(1, content.size(), content.toString());
    return content.getFirst();
  }

  /** Every file below a folder, with its size and time. */
  static List<String> listing(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .sorted()
          .map(Path::toFile)
          .map(file -> file + " " + file.length() + " " + file.lastModified())
          .toList();
    }
  }

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
