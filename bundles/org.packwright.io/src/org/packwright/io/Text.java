package org.packwright.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns bytes into text, however an editor or a spreadsheet saved them. */
public final class Text {
  private static final int SNIFFED_BYTES = 4096;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char DOS_END_OF_FILE = 0x1A;
  private static final char REPLACEMENT = 0xFFFD;
  private static final Pattern BINARY = Pattern.compile("[\\x01-\\x08\\x0E-\\x19]");

  private Text() {}

  /**
   * The text without a byte-order mark and with {@code \n} for every line end; nothing for binary
   * content. What is neither UTF-32, UTF-16 nor UTF-8 is taken as Windows-1252.
   */
  public static Optional<String> decode(byte[] bytes) {
    return decode(bytes, null, () -> {});
  }

  /**
   * As {@link #decode(byte[])}.
   *
   * @param codePage the encoding of content that is not plainly UTF-32, UTF-16 or UTF-8
   * @param onGuess told if such content is taken as Windows-1252 for want of a code page
   */
  public static Optional<String> decode(
      byte[] bytes, @Nullable Charset codePage, Runnable onGuess) {
    if (startsWith(bytes, 'P', 'K', 3, 4)) {
      return Optional.empty();
    }
    String text =
        wideEncoding(bytes)
            .map(wide -> new String(bytes, wide))
            .orElseGet(() -> narrow(bytes, codePage, onGuess));
    if (text.indexOf('\0') >= 0) {
      // Exports from databases pad with zeros; a binary file has other control codes too.
      if (BINARY.matcher(text).find()) {
        return Optional.empty();
      }
      text = text.replace('\0', ' ');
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

  private static String narrow(byte[] bytes, @Nullable Charset codePage, Runnable onGuess) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (text.indexOf(REPLACEMENT) < 0
        || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes)) {
      return text;
    }
    if (codePage != null) {
      return new String(bytes, codePage);
    }
    Charset windows = Charset.forName("windows-1252");
    long malformed = text.chars().filter(c -> c == REPLACEMENT).count();
    if (text.charAt(0) == BYTE_ORDER_MARK
        || text.chars().filter(c -> c >= 0x80).count() > 2 * malformed) {
      return utf8WithStrays(bytes, windows);
    }
    onGuess.run();
    return new String(bytes, windows);
  }

  /** UTF-8 into which a few bytes of a code page were pasted. */
  private static String utf8WithStrays(byte[] bytes, Charset codePage) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer rest = ByteBuffer.wrap(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    while (decoder.decode(rest, text, true).isError()) {
      text.put(new String(new byte[] {rest.get()}, codePage));
    }
    return text.flip().toString();
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
  }
}
