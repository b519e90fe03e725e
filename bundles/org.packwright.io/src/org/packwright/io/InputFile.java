package org.packwright.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.packwright.api.data.InputException;

/** Reads a user's file within the size limit, with failures in plain words. */
public final class InputFile {
  private InputFile() {}

  /**
   * The content of a file or a pipe.
   *
   * @throws InputException naming the file
   */
  public static byte[] bytes(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new InputException("this is a folder, not a file");
      }
      if (Files.isRegularFile(file)) {
        checkSize(Files.size(file));
        return Files.readAllBytes(file);
      }
      try (InputStream pipe = Files.newInputStream(file)) {
        return bytes(pipe);
      }
    } catch (InputException e) {
      throw e.in(file.toString());
    } catch (NoSuchFileException e) {
      throw new InputException("there is no such file").in(file.toString());
    } catch (AccessDeniedException e) {
      throw new InputException("you may not read this file").in(file.toString());
    } catch (IOException e) {
      throw new InputException("it cannot be read: " + e.getMessage()).in(file.toString());
    }
  }

  /** All that a stream holds. */
  public static byte[] bytes(InputStream stream) throws IOException {
    byte[] content = stream.readNBytes(Limits.FILE_BYTES);
    checkSize(content.length + (stream.read() < 0 ? 0L : 1L));
    return content;
  }

  /** The text of a file, however it was encoded; see {@link Text#decode}. */
  public static String text(Path file) {
    return Text.decode(bytes(file))
        .orElseThrow(() -> new InputException("this is not a text file").in(file.toString()));
  }

  /** Refuses content past the size limit. */
  public static void checkSize(long bytes) {
    if (bytes > Limits.FILE_BYTES) {
      throw new InputException(
          "the file is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB");
    }
  }
}
