package org.packwright.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.io.table.FileSource;

class TextTest {
  private static final String CLEAN = "name;length\nTräger € 1;12\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void everyEncodingAndLineEndGivesTheCleanText(String encoding) {
    for (String end : List.of("\n", "\r\n", "\r", "\r\r\n")) {
      assertEquals(
          Optional.of(CLEAN),
          Text.decode(CLEAN.replace("\n", end).getBytes(Charset.forName(encoding))));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkIsDropped(String encoding) {
    assertEquals(
        Optional.of(CLEAN),
        Text.decode(((char) 0xFEFF + CLEAN).getBytes(Charset.forName(encoding))));
  }

  @Test
  void oneStrayByteDoesNotSpoilUtf8() {
    byte[] bytes = "äöü?".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    assertEquals(Optional.of("äöüé"), Text.decode(bytes));
  }

  @Test
  void anotherCodePageIsNamedOrElseTheGuessIsTold() {
    byte[] bytes = "Балка".getBytes(Charset.forName("windows-1251"));
    FileSource named = FileSource.of("a", bytes, Map.of(ReadOption.ENCODING, "windows-1251"));
    assertEquals("Балка", named.text());
    assertEquals(List.of(), named.remarks());
    assertTrue(FileSource.of("a", bytes, Map.of()).remarks().getFirst().contains("--encoding"));
  }

  @Test
  void paddingIsBlankButBinaryIsNoText() {
    assertEquals(
        Optional.of("rail ,12\n"), Text.decode("rail\0,12\n".getBytes(StandardCharsets.UTF_8)));
    assertEquals(Optional.empty(), Text.decode(new byte[] {0x7F, 'E', 'L', 'F', 2, 1, 1, 0, 0}));
  }
}
