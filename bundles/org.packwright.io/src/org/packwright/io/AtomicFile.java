package org.packwright.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.packwright.api.data.InputException;

/** Writes a file so that it holds either what it held before or all of the new content. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Writes a text in UTF-8; see {@link #write(Path, byte[])}. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Writes or replaces a file. A link is followed, and an existing file keeps its permissions.
   *
   * @throws InputException naming the file and why it cannot be written
   */
  public static void write(Path file, byte[] content) {
    check(file);
    try {
      if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), content);
      } else if (Files.exists(file)) {
        // A pipe or a device must be written to, not replaced.
        Files.write(file, content);
      } else {
        replace(file, content);
      }
    } catch (IOException e) {
      throw refusal(file, reason(e));
    }
  }

  /**
   * Finds out early, before a long run, that a file plainly cannot be written.
   *
   * @throws InputException naming the file and the cause
   */
  public static void check(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw refusal(file, "it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw refusal(file, "its folder does not exist");
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw refusal(file, "permission is denied");
    }
  }

  private static void replace(Path file, byte[] content) throws IOException {
    Path draft =
        file.resolveSibling(
            ".packwright-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        PosixFileAttributeView view =
            Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view != null && Files.exists(file)) {
          view.setPermissions(Files.getPosixFilePermissions(file));
        }
        ByteBuffer rest = ByteBuffer.wrap(content);
        while (rest.hasRemaining()) {
          channel.write(rest);
        }
        channel.force(false);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static String reason(IOException failure) {
    return switch (failure) {
      case AccessDeniedException _ -> "permission is denied";
      case NoSuchFileException _ -> "its folder does not exist";
      case FileSystemException e when e.getReason() != null -> e.getReason();
      default -> String.valueOf(failure.getMessage());
    };
  }

  private static InputException refusal(Path file, String reason) {
    return new InputException("cannot be written: " + reason).in(file.toString());
  }
}
