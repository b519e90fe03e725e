package org.packwright.backend.natives;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryFolderTest {
  @Test
  void concurrentUnpackingMendsATruncatedFileAndLeavesNothingElse(@TempDir Path temporary)
      throws IOException {
    byte[] content = new byte[200_000];
    new SplittableRandom(1).nextBytes(content);
    URL source = Files.write(temporary.resolve("source"), content).toUri().toURL();
    Path cache = Files.createDirectory(temporary.resolve("cache"));
    Files.write(cache.resolve("library"), new byte[10]);
    IntStream.range(0, 8)
        .parallel()
        .forEach(_ -> {
          try {
            assertArrayEquals(
                content, Files.readAllBytes(new LibraryFolder(cache).unpack("library", source)));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    try (Stream<Path> files = Files.list(cache)) {
      assertEquals(List.of(cache.resolve("library")), files.toList());
    }
  }

  @Test
  void libraryWithoutAFragmentSaysSo() {
    UnavailableException absent =
        assertThrows(UnavailableException.class, new NativeLibrary("none")::load);
    assertTrue(String.valueOf(absent.getMessage()).startsWith("its library is not built for"));
  }
}
