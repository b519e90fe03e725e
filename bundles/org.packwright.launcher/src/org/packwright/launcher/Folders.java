package org.packwright.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Housekeeping of the launcher's own folders. */
final class Folders {
  private Folders() {}

  /** Copies contents but not permissions: the copy of a read-only folder can be written. */
  static void copy(Path from, Path to) throws IOException {
    String[] children = from.toFile().list();
    if (children == null) {
      Files.write(to, Files.readAllBytes(from));
      return;
    }
    Files.createDirectories(to);
    for (String child : children) {
      copy(from.resolve(child), to.resolve(child));
    }
  }

  /** Removes what it can. What is left is temporary or a cache, and does no harm. */
  static void remove(Path path) {
    File[] children = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
    if (children != null) {
      for (File child : children) {
        remove(child.toPath());
      }
    }
    path.toFile().delete();
  }
}
