package org.packwright.tests.binpacking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.variant.Format;
import org.packwright.tests.Harness;

class LayoutsTest {
  /** A file, with a slash for each line end, and what it says. */
  record Sample(String format, String lines, String bins, String items) {
    String text() {
      return lines.replace('/', '\n') + "\n";
    }
  }

  static List<Sample> samples() {
    return List.of(
        new Sample(
            "bpplib",
            "3/10/4.5/3/3",
            "{'capacity': [10]}",
            "{'size': [4.5]}, {'size': [3]}, {'size': [3]}"),
        new Sample(
            "bpplib",
            "2/10/4.5 2/3 7",
            "{'capacity': [10]}",
            "{'size': [4.5], 'count': 2}, {'size': [3], 'count': 7}"),
        new Sample("bpplib", "1/10/4 2", "{'capacity': [10]}", "{'size': [4], 'count': 2}"),
        new Sample("vbp", "1/10/1/4 2", "{'capacity': [10]}", "{'size': [4], 'count': 2}"),
        new Sample(
            "vbp",
            "3/9 8 7/1/1 2.5 3 4",
            "{'capacity': [9, 8, 7]}",
            "{'size': [1, 2.5, 3], 'count': 4}"),
        new Sample(
            "caprara-toth",
            "2/9 8/1 2 3/2 4 5.5",
            "{'capacity': [9, 8]}",
            "{'id': '1', 'size': [2, 3]}, {'id': '2', 'size': [4, 5.5]}"),
        new Sample(
            "variable-sized",
            "1/9 5 2.5/1/4 3",
            "{'capacity': [9], 'cost': 2.5, 'max': 5}",
            "{'size': [4], 'count': 3}"),
        new Sample(
            "or-library",
            "1/first/10 2 1/4.5/3",
            "{'capacity': [10]}",
            "{'size': [4.5]}, {'size': [3]}"),
        new Sample(
            "mvp",
            "2/2/9 8 3 -1/5 5 1.5 2/2/2 3/1 4/4 1/1 1/2 2",
            "{'capacity': [9, 8], 'cost': 3}, {'capacity': [5, 5], 'cost': 1.5, 'max': 2}",
            "{'alternatives': [[1, 4], [4, 1]], 'count': 3}, {'size': [2, 2], 'count': 1}"),
        new Sample(
            "generalized",
            "NAME x/COMMENT/BINTYPES 1/ITEMS 1/BINS_SECTIONS/1 9 7 1 4/ITEMS_SECTIONS/1 3.5 6 0",
            "{'id': '1', 'capacity': [9], 'cost': 7, 'min': 1, 'max': 4}",
            "{'id': '1', 'size': [3.5], 'optional': true, 'profit': 6}"));
  }

  private static Fields read(String text) {
    return Orders.read("order.txt", text).getFirst().data();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aLayoutIsToldByContentHoweverItWasSaved(Sample sample) {
    Fields expected =
        Orders.json(
                "{'problem': 'bin-packing', 'bins': ["
                    + sample.bins()
                    + "], 'items': ["
                    + sample.items()
                    + "]}")
            .data();
    String text = sample.text();
    for (String saved :
        List.of(
            text,
            "Order 66, week 3\n\n" + text,
            text.replace("\n", " \r\n\r\n") + ";;\nEnd of list\n",
            text.replace(' ', '\t'),
            text.replace(' ', ';').replace('.', ','),
            text.replace(' ', ',').replace("\n", ",\n"))) {
      assertEquals(expected, read(saved), saved);
    }
    Format.Written written =
        Harness.component(Format.class, sample.format()).write(new Instance("x", expected));
    assertEquals(List.of(), written.losses());
    assertEquals(expected, read(new String(written.content(), StandardCharsets.UTF_8)));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aDamagedFileGivesAnInstanceOrAMessage(Sample sample) {
    Random random = new Random(sample.lines().hashCode());
    List<String> scraps = List.of("", "\n", " ", "-", ",", ".", "0", "x", "99999999999", "1e999");
    int refused = 0;
    for (int round = 0; round < 300; round++) {
      StringBuilder text = new StringBuilder(sample.text());
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(2), scraps.get(random.nextInt(scraps.size())));
      }
      try {
        Orders.read("order." + sample.format(), text.toString())
            .forEach(Orders.variant()::formulate);
      } catch (InputException | InfeasibleException e) {
        refused++;
      }
    }
    assertTrue(refused > 50 && refused < 300, refused + " refused");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1000000000/10/4/5 | line 1: the number of item rows is given as 1000000000, but the file ends after 2
          2/10/4/5/6 | line 1: the number of item rows is given as 2, but more follow at line 5
          2/10/4//five | line 5: the size must be a number, not "five"
          2/10/4/-5 | line 4: the size must not be negative
          2/6000/1,250/700 | line 3: the size "1,250" is ambiguous
          2/100/45,3/20,2 | line 3: the size "45,3" is ambiguous
          2/9 9/2/1 2 3/1 2 | line 5: expected one size for each dimension and a count
          1/first/10 1 1/4/3 | line 3: the number of items is given as 1, but more follow at line 5
          BINTYPES 2/ITEMS 0/BINS_SECTIONS/0 9 9 0 1/ITEMS_SECTIONS | line 1: the number of bin types is given as 2
          """)
  void faultsHaveFileLineAndCause(String lines, String expected) {
    String message =
        assertThrows(InputException.class, () -> read(lines.replace('/', '\n'))).getMessage();
    assertTrue(message.startsWith("order.txt, " + expected), message);
  }

  @Test
  void severalProblemsAndFreeLineBreaksAreRead() {
    assertEquals(
        List.of("a", "b"),
        Orders.read("set.txt", "2\na\n9 1 1\n4\nb\n8 1 1\n5\n").stream()
            .map(Instance::name)
            .toList());
    assertEquals(
        read("2\n9 8\n1\n1 2 3\n"), Orders.read("order.vbp", "2 9\n8 1 1 2 3").getFirst().data());
  }

  @Test
  void aWriterSaysWhatItLosesAndRefusesAnotherProblem() {
    Format bpplib = Harness.component(Format.class, "bpplib");
    Format.Written written =
        bpplib.write(
            Orders.json(
                "{'kerf': 1, 'bins': [{'capacity': 9, 'max': 2}], 'items': [{'size': 4}]}"));
    assertEquals("1\n10\n5\n", new String(written.content(), StandardCharsets.UTF_8));
    assertEquals(
        List.of(
            "the limited stock of bins",
            "the kerf, which is added to every size and capacity instead"),
        written.losses());
    Instance optional =
        Orders.json("{'bins': [{'capacity': 9}], 'items': [{'size': 4, 'optional': true}]}");
    assertThrows(InputException.class, () -> bpplib.write(optional));
  }
}
