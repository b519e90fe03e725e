package org.packwright.tests.files;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.packwright.api.component.Catalog;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.Variant;
import org.packwright.tests.Services;

/** Whatever is done to a file of any registered format, it gives an instance or a clean message. */
class MutationTest {
  private static final int ROUNDS = 250;
  private static final List<String> TOKENS =
      List.of(
          "\n",
          "\n\n",
          ",",
          ";",
          "\t",
          " ",
          "\"",
          "-",
          "-1",
          "0",
          ".",
          "1,250",
          "1e400",
          "1e999999999",
          "1000000000",
          "99999999999999999999",
          "{",
          "}",
          "[",
          "]",
          "null",
          "\0",
          "é",
          "total",
          "bins",
          "length",
          "kerf",
          "<",
          "=");

  /** Layouts that cannot be written, and tables as people lay them out. */
  private static final List<String> BY_HAND =
      List.of(
          "1\n u_1\n 10 2 1\n4\n5\n",
          "ID,X,COPIES,NESTING_LENGTH\n0,24,8,-4\n",
          "Job\nKerf;2\n\nName;Length;Qty\nrail;15,5;12\npost;9;3\nTotal;;15\n",
          "rail\t15\t2\npost\t9\t3\n");

  private int accepted;
  private int refused;

  static List<String> formats() {
    return Services.get(Catalog.class).all(Format.class).stream()
        .map(format -> format.descriptor().id())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("formats")
  void mutatedFiles(String id) {
    Format format = Readings.format(id);
    List<byte[]> written =
        Samples.all().stream().flatMap(sample -> written(format, sample)).toList();
    Random random = new Random(id.hashCode());
    for (int round = 0; round < ROUNDS; round++) {
      boolean byHand = written.isEmpty() || round % 4 == 0;
      String original =
          byHand
              ? pick(BY_HAND, random)
              : new String(pick(written, random), StandardCharsets.ISO_8859_1);
      List<String> options = new ArrayList<>(byHand ? List.of("capacity=60") : List.of());
      if (random.nextBoolean()) {
        options.add("format=" + id);
      }
      String mutated = round % 25 == 1 ? original : mutated(original, random);
      attempt(mutated.getBytes(StandardCharsets.ISO_8859_1), options);
    }
    assertTrue(accepted > 0 && refused > 0, accepted + " accepted, " + refused + " refused");
  }

  @Test
  void mutatedPartsOfAWorkbook() {
    Workbooks book =
        new Workbooks()
            .sheet("Items", "name|length|qty", "rail|12.5|3")
            .sheet("Bins", "length|cost", "60|2");
    Random random = new Random(1);
    for (int round = 0; round < ROUNDS; round++) {
      attempt(book.bytes(xml -> random.nextInt(5) == 0 ? mutated(xml, random) : xml, 0), List.of());
    }
    assertTrue(accepted > 0 && refused > 0, accepted + " accepted, " + refused + " refused");
  }

  private static Stream<byte[]> written(Format format, Instance instance) {
    try {
      return Stream.of(format.write(instance).content());
    } catch (InputException cannotHoldIt) {
      return Stream.empty();
    }
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String mutated(String original, Random random) {
    StringBuilder text = new StringBuilder(original);
    for (int changes = 1 + random.nextInt(3); changes > 0 && !text.isEmpty(); changes--) {
      int start = random.nextInt(text.length());
      int end = Math.min(text.length(), start + 1 + random.nextInt(8));
      switch (random.nextInt(6)) {
        case 0 -> text.delete(start, end);
        case 1 -> text.insert(start, pick(TOKENS, random));
        case 2 -> text.replace(start, end, pick(TOKENS, random));
        case 3 -> text.insert(random.nextInt(text.length()), text.substring(start, end));
        case 4 -> text.setCharAt(start, (char) random.nextInt(256));
        default -> text.setLength(start);
      }
    }
    return text.toString();
  }

  private void attempt(byte[] content, List<String> options) {
    try {
      Instance instance =
          Readings.read("mutant", content, options.toArray(String[]::new)).instance();
      Services.get(Catalog.class)
          .find(Variant.class, instance.variant())
          .ifPresent(variant -> variant.formulate(instance));
      accepted++;
    } catch (InfeasibleException e) {
      accepted++;
    } catch (InputException e) {
      assertFalse(
          e.problem().isBlank()
              || e.problem().contains("Exception")
              || e.problem().contains("java."),
          e.problem());
      refused++;
    } catch (RuntimeException e) {
      fail(options + " " + new String(content, StandardCharsets.ISO_8859_1), e);
    }
  }
}
