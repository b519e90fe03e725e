package org.packwright.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.api.data.InputException;

class AtomicFileTest {
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacesThroughALinkAndKeepsPermissions(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("plan"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    try (InputStream earlierReader = Files.newInputStream(file)) {
      AtomicFile.write(link, "new");
      assertEquals("old", new String(earlierReader.readAllBytes(), StandardCharsets.UTF_8));
    }
    assertEquals("new", Files.readString(file));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(2, files.count());
    }
  }

  @Test
  void saysWhyItCannotWrite(@TempDir Path folder) {
    assertEquals(
        "cannot be written: its folder does not exist",
        assertThrows(InputException.class, () -> AtomicFile.write(folder.resolve("a/b"), ""))
            .problem());
    assertEquals(
        "cannot be written: it is a folder",
        assertThrows(InputException.class, () -> AtomicFile.write(folder, "")).problem());
  }
}
