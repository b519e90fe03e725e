package org.packwright.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;

class JsonTest {
  @Test
  void numbersStayExactAndObjectsKeepTheirLines() {
    Fields json =
        Json.parse(
            "{\"a\": 0.1,\n\"rows\": [\n{\"b\": 123456789012345678901234567890}], \"gone\": null}");
    assertEquals(new BigDecimal("0.1"), json.number("a"));
    assertEquals(
        new BigDecimal("123456789012345678901234567890"), json.rows("rows").getFirst().number("b"));
    assertEquals(3, json.rows("rows").getFirst().line());
    assertEquals(List.of("a", "rows"), json.keys());
  }

  @Test
  void faultsHaveLineAndCause() {
    assertFault("line 2: the key \"a\" occurs twice", "{\"a\": 1,\n\"a\": 2}");
    assertFault("line 2: the key \"a\" occurs twice", "{\"a\": null,\n\"a\": 2}");
    assertFault("line 1: the exponent of 1e999999999", "{\"a\": 1e999999999}");
    assertFault("line 1: the exponent of 1e-99999999999", "{\"a\": 1e-99999999999}");
    assertFault("line 1: a number is longer", "{\"a\": " + "9".repeat(101) + "}");
    assertFault("line 1: the JSON nests deeper", "{\"a\": " + "[".repeat(100_000));
    assertFault("line 2: the JSON ends too early", "{\"a\":\n [1");
    assertFault("line 2: there is more after", "{}\n{}");
    assertFault("line 1: null cannot stand here", "{\"a\": [null]}");
  }

  private static void assertFault(String start, String text) {
    String message = assertThrows(InputException.class, () -> Json.parse(text)).getMessage();
    assertTrue(message.startsWith(start), message);
  }

  @Test
  void anyTextSurvivesUtf8OnOneLine() {
    Random random = new Random(1);
    int[] awkward = {'"', '\\', '\n', 0, 0x1B, 0x85, 0x2028, 0xD800, 0xDC00, 0x1F4E6, 'é', 'a'};
    for (int round = 0; round < 200; round++) {
      int[] codes = random.ints(6, 0, awkward.length).map(i -> awkward[i]).toArray();
      String text = new String(codes, 0, codes.length);
      Fields json = Fields.of("key", List.of(text, true, new BigDecimal("-1.50")));
      String line =
          new String(Json.line(json).getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
      assertEquals(json, Json.parse(line));
      assertFalse(Pattern.compile("\\R").matcher(line).find(), line);
    }
  }

  @Test
  void prettyPutsEachRowOnALine() {
    Fields json =
        Fields.of(
            "truck",
            Fields.of("weight", 9),
            "rows",
            List.of(Fields.of("size", List.of(1, 2)), Fields.EMPTY));
    assertEquals(
        """
        {
          "truck": {"weight": 9},
          "rows": [
            {"size": [1, 2]},
            {}
          ]
        }
        """,
        Json.pretty(json));
  }
}
