package org.packwright.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns bytes into text, however an editor or a spreadsheet saved them. */
public final class Text {
  private static final int SNIFFED_BYTES = 4096;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char DOS_END_OF_FILE = 0x1A;

  private Text() {}

  /**
   * The text without a byte-order mark and with {@code \n} for every line end; nothing for binary
   * content. What is neither UTF-32, UTF-16 nor valid UTF-8 is taken as Windows-1252.
   */
  public static Optional<String> decode(byte[] bytes) {
    if (startsWith(bytes, 'P', 'K', 3, 4)) {
      return Optional.empty();
    }
    String text =
        wideEncoding(bytes).map(wide -> new String(bytes, wide)).orElseGet(() -> narrow(bytes));
    if (text.indexOf('\0') >= 0) {
      return Optional.empty();
    }
    int start = 0;
    while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    int end = text.length();
    while (end > start && text.charAt(end - 1) == DOS_END_OF_FILE) {
      end--;
    }
    // A Windows program that writes CRLF in text mode ends up with two carriage returns.
    return Optional.of(
        text.substring(start, end)
            .replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', '\n'));
  }

  /** A text on one line and without control characters, which a terminal would obey. */
  public static String printable(String text) {
    StringBuilder clean = new StringBuilder(text.length());
    text.codePoints().forEach(c -> clean.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return clean.toString();
  }

  private static Optional<Charset> wideEncoding(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Optional.of(StandardCharsets.UTF_32LE);
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(StandardCharsets.UTF_32BE);
    }
    if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }

  /** Digits and separators give UTF-16 away even without a mark: their other byte is zero. */
  private static boolean mostlyZero(byte[] bytes, int offset) {
    int pairs = Math.min(bytes.length, SNIFFED_BYTES) / 2;
    int zeros = 0;
    for (int pair = 0; pair < pairs; pair++) {
      zeros += bytes[2 * pair + offset] == 0 ? 1 : 0;
    }
    return bytes.length % 2 == 0 && 3 * zeros > pairs;
  }

  private static String narrow(byte[] bytes) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      int mark = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
      return new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"));
    }
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
  }
}
