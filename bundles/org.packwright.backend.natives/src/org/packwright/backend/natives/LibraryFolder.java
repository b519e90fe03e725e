package org.packwright.backend.natives;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.CacheFolder;

/**
 * A folder outside the installation that libraries are unpacked to, by any number of processes at
 * once.
 */
final class LibraryFolder {
  private final Path folder;

  LibraryFolder(Path folder) {
    this.folder = folder;
  }

  /** The user's cache for one build of the libraries. */
  static LibraryFolder cache(String build) throws IOException {
    Path root = CacheFolder.path().orElseThrow(() -> new NoSuchFileException("the home folder"));
    return new LibraryFolder(root.resolve("natives").resolve(build));
  }

  /** A private folder for {@link #remove} to take away. */
  static LibraryFolder temporary() throws IOException {
    return new LibraryFolder(Files.createTempDirectory("packwright-natives-"));
  }

  /** A loaded library outlives its file, except on Windows, which keeps the file instead. */
  void remove() {
    Stream.ofNullable(folder.toFile().listFiles()).flatMap(Stream::of).forEach(File::delete);
    folder.toFile().delete();
  }

  /**
   * The file with the source's content. It appears whole or not at all; a truncated one is
   * replaced.
   */
  Path unpack(String name, @Nullable URL source) throws IOException {
    if (source == null) {
      throw new NoSuchFileException(name);
    }
    Path file = folder.resolve(name);
    URLConnection content = source.openConnection();
    try (InputStream in = content.getInputStream()) {
      long size = content.getContentLengthLong();
      if (!hasSize(file, size)) {
        write(in, file, size);
      }
    }
    return file;
  }

  private void write(InputStream in, Path file, long size) throws IOException {
    Files.createDirectories(folder);
    Path part = Files.createTempFile(folder, "unpacking-", ".part");
    try {
      try (OutputStream out = Files.newOutputStream(part)) {
        in.transferTo(out);
      }
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // Windows refuses to replace a library that a faster process has loaded.
      if (!hasSize(file, size)) {
        throw e;
      }
    } finally {
      Files.deleteIfExists(part);
    }
  }

  private static boolean hasSize(Path file, long size) throws IOException {
    return Files.isRegularFile(file) && Files.size(file) == size;
  }
}
