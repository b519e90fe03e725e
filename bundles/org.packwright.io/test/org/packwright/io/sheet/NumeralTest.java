package org.packwright.io.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.api.data.InputException;

class NumeralTest {
  private static String read(String text, char separator, String... others) {
    DecimalMark mark = new DecimalMark(Map.of(), separator);
    Stream.concat(Stream.of(text), Stream.of(others)).forEach(cell -> mark.observe(cell, false));
    return mark.value(Numeral.of(text).orElseThrow(), text, _ -> {})
        .stripTrailingZeros()
        .toPlainString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "12,5|12.5",
        "12.5|12.5",
        "0,250|0.25",
        "1234,567|1234.567",
        "1.234,5|1234.5",
        "1,234.5|1234.5",
        "1,234,567|1234567",
        "1 250|1250",
        "1'250.5|1250.5",
        "1,2E+03|1200",
        ".5|0.5",
        "−4|-4",
        "１２|12",
        "1200 mm|1200",
        "€ 4,90|4.9",
        "12 3/8\"|12.375",
        "1½|1.5",
        "1 m 20 cm|120",
        "15½\"|15.5",
        "40 ¾″|40.75",
        "⅜ in.|0.375",
        "3 ¹⁄₁₆”|3.0625",
        "15-1/2''|15.5",
        "7' 4 1/2\"|88.5",
        "5'-2\"|62",
        "5'2|62",
        "5′ 2″|62",
        "5’–2½”|62.5",
        "5' - 0 1/2\"|60.5",
        "5' 1/2\"|60.5",
        "5 ft 2 in|62",
        "5ft. 2in.|62",
        "5 Feet, 2.125 inches|62.125",
        "1 foot and 1 inch|13",
        "'007|7",
        "=\"12\"|12"
      })
  void numbersThatTellByThemselves(String text, String value) {
    assertEquals(value, read(text, ';'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "1,2,3",
        "12 34",
        "1.2.2024",
        "1/3",
        "5k",
        "1⅓",
        "5' 2' 3",
        "5 ft 2 cm",
        "10²",
        "NaN",
        "1e999999",
        "3-4",
        "2x4"
      })
  void noNumbers(String text) {
    assertEquals(Optional.empty(), Numeral.of(text));
  }

  @Test
  void threeDigitsAfterAMarkGoByTheOtherNumbers() {
    assertEquals("1.25", read("1,250", ';', "7,5"));
    assertEquals("1250", read("1,250", ';', "7.5"));
    assertEquals("1250", read("1.250", ';', "7,5"));
    assertEquals("1.25", read("1.250", ','));
    assertThrows(InputException.class, () -> read("1,250", ',', "7"));
    assertThrows(InputException.class, () -> read("1.250", ';', "7"));
    assertThrows(InputException.class, () -> read("1,250", ';', "7,5", "7.5"));
  }
}
