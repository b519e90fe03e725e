package org.packwright.plugins.source;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A Java source file.
 *
 * @param name the file's name, which need not be that of its class
 */
public record SourceFile(String name, String text) {
  /** Reads a file in whichever of the usual encodings an editor has saved it. */
  public static SourceFile read(Path file) throws IOException {
    String text = decode(Files.readAllBytes(file));
    return new SourceFile(
        file.getFileName().toString(), text.startsWith("\uFEFF") ? text.substring(1) : text);
  }

  private static String decode(byte[] bytes) {
    if (bytes.length > 1 && bytes[0] + bytes[1] == (byte) 0xFF + (byte) 0xFE) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
